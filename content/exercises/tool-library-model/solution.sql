create table members (card_no text primary key, name text not null);

-- The deposit is a fact about a kind of tool, so two drills cannot disagree.
create table kinds (
  kind    text primary key,
  deposit numeric(5,2) not null check (deposit >= 0)
);
create table tools (tag text primary key, kind text not null references kinds);

-- A member may borrow the same tool again, so the key is the tool and the day.
-- There is no "is out" column: a loan with no return date says so.
create table loans (
  tag         text references tools,
  lent_on     date,
  card_no     text not null references members,
  returned_on date,
  primary key (tag, lent_on)
);

-- The records are optional: Check inserts them if your tables are empty.
insert into members values ('C-17', 'Jo Marsh'), ('C-22', 'Jo Marsh'), ('C-30', 'Ike Obi');
insert into kinds values ('Drill', 20), ('Ladder', 35), ('Sander', 20);
insert into tools values ('T1', 'Drill'), ('T2', 'Drill'), ('T3', 'Ladder'), ('T4', 'Sander');
insert into loans values
  ('T1', '2026-03-02', 'C-17', '2026-03-05'),
  ('T3', '2026-03-02', 'C-22', '2026-03-06'),
  ('T2', '2026-03-09', 'C-30', null),
  ('T1', '2026-03-16', 'C-17', null);
