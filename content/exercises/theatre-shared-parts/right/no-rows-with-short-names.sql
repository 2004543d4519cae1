create table actor (number int primary key, name text not null);
create table part (name text primary key, play text not null);

create table casting (
  actor int references actor,
  part  text references part,
  fee   int not null check (fee > 0),
  primary key (actor, part)
);
