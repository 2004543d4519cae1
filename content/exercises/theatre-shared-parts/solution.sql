create table actors (actor_no integer primary key, name text not null);
create table parts (part text primary key, play text not null);

-- Neither the actor nor the part decides the fee, so it belongs to the pair.
create table castings (
  actor_no integer references actors,
  part     text references parts,
  fee      integer not null check (fee > 0),
  primary key (actor_no, part)
);

-- The records are optional: Check inserts them if your tables are empty.
insert into actors values (71, 'Nia Bell'), (72, 'Tom Reyes'), (73, 'Una Frost');
insert into parts values ('Viola', 'Twelfth Night'), ('Feste', 'Twelfth Night'), ('Ariel', 'The Tempest');
insert into castings values (71, 'Viola', 180), (73, 'Viola', 120), (72, 'Feste', 150), (71, 'Ariel', 150);
