-- expect: lost-data
-- names: treatment_given
create type species as enum ('cat', 'dog', 'rabbit');

create table owner (email text primary key, name text not null);

create table pet (
  chip    text primary key,
  name    text not null,
  species species not null,
  owner   text not null references owner
);

create table vet (code text primary key, name text not null);
create table treatment (code text primary key, name text not null, list_price numeric not null);

create table visit (
  number integer primary key,
  day    date not null,
  pet    text not null references pet,
  vet    text not null references vet,
  kg     numeric not null check (kg > 0)
);

create table treatment_given (
  visit     integer references visit,
  treatment text references treatment,
  charge    numeric not null check (charge > 0),
  primary key (visit, treatment)
);
