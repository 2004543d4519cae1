-- expect: failed-probe
-- names: twice in a day
create table owners (email text primary key, name text not null);

create table pets (
  chip        text primary key,
  name        text not null,
  species     text not null check (species in ('cat', 'dog', 'rabbit')),
  owner_email text not null references owners
);
create table vets (vet_code text primary key, name text not null);
create table treatments (
  treatment_code text primary key,
  name           text not null,
  list_price     numeric(6,2) not null
);

create table visits (
  visit_no   integer primary key,
  chip       text not null references pets,
  vet_code   text not null references vets,
  visited_on date not null,
  weight_kg  numeric(4,1) not null check (weight_kg > 0),
  unique (chip, vet_code, visited_on)
);

create table visit_treatments (
  visit_no       integer references visits,
  treatment_code text references treatments,
  charged        numeric(6,2) not null check (charged >= 0),
  primary key (visit_no, treatment_code)
);

insert into owners values ('eve@example.com', 'Eve Lamb'), ('sam@example.com', 'Sam Roy');
insert into pets values
  ('CH71', 'Milo', 'cat', 'eve@example.com'),
  ('CH72', 'Pip',  'dog', 'eve@example.com'),
  ('CH73', 'Milo', 'dog', 'sam@example.com');
insert into vets values ('V1', 'Dr Osei'), ('V2', 'Dr Wynn');
insert into treatments values ('VAC', 'Vaccination', 45), ('WRM', 'Worming', 12), ('CLW', 'Claw trim', 12);
insert into visits values
  (501, 'CH71', 'V1', '2026-04-06', 4.2),
  (502, 'CH73', 'V1', '2026-04-06', 18.5),
  (503, 'CH71', 'V2', '2026-04-06', 4.3),
  (504, 'CH72', 'V2', '2026-05-12', 9.3);
insert into visit_treatments values (501, 'VAC', 40), (501, 'WRM', 12), (502, 'VAC', 45), (503, 'WRM', 0), (503, 'CLW', 10);
