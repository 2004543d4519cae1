create table owners (email text primary key, name text not null);

create table species (species_id integer primary key, label text not null unique);
insert into species values (1, 'cat'), (2, 'dog'), (3, 'rabbit');
create table pets (
  chip        text primary key,
  name        text not null,
  species_id  integer not null references species,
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
  weight_kg  numeric(4,1) not null check (weight_kg > 0)
);

create table visit_treatments (
  visit_no       integer references visits,
  treatment_code text references treatments,
  charged        numeric(6,2) not null check (charged >= 0),
  primary key (visit_no, treatment_code)
);







