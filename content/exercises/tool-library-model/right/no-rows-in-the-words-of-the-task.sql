create table members (card_no text primary key, name text not null);
create table kinds (kind text primary key, deposit integer not null check (deposit >= 0));
create table tools (tag text primary key, kind text not null references kinds);

create table loans (
  tool        text references tools,
  lent_on     date,
  lent_to     text not null references members,
  returned_on date,
  primary key (tool, lent_on)
);
