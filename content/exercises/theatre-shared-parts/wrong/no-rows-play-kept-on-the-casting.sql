-- expect: partial-dependency
-- names: play
create table actor (number int primary key, name text not null);
create table part (name text primary key);

create table casting (
  actor int references actor,
  part  text references part,
  play  text not null,
  fee   int not null check (fee > 0),
  primary key (actor, part)
);
