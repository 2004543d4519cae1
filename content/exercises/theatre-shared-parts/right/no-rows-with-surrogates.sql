create table actors (id serial primary key, actor_number int not null unique, name text not null);
create table plays (id serial primary key, title text not null unique);
create table parts (id serial primary key, name text not null unique, play_id int not null references plays);

create table actor_parts (
  actor_id int references actors,
  part_id  int references parts,
  fee      numeric(8,2) not null check (fee > 0),
  primary key (actor_id, part_id)
);
