create table owners (
  id        serial primary key,
  email     varchar(255) not null unique,
  full_name varchar(100) not null
);

create table species (id serial primary key, name text not null unique);
insert into species (name) values ('cat'), ('dog'), ('rabbit');

create table pets (
  id          serial primary key,
  chip_number varchar(20) not null unique,
  name        varchar(50) not null,
  species_id  int not null references species,
  owner_id    int not null references owners
);

create table vets (id serial primary key, code varchar(5) not null unique, name varchar(100) not null);

create table treatments (
  id    serial primary key,
  code  varchar(5) not null unique,
  name  varchar(100) not null unique,
  price decimal(8,2) not null check (price >= 0)
);

create table visits (
  id           serial primary key,
  visit_number int not null unique,
  pet_id       int not null references pets,
  vet_id       int not null references vets,
  visit_date   date not null,
  weight       decimal(5,2) not null check (weight > 0)
);

create table visit_treatments (
  visit_id       int references visits,
  treatment_id   int references treatments,
  amount_charged decimal(8,2) not null check (amount_charged >= 0),
  primary key (visit_id, treatment_id)
);
