-- expect: unenforced-key
-- names: loan_date
create table members (id serial primary key, card_number varchar(10) not null unique, name text not null);

create table tool_kinds (
  id      serial primary key,
  name    text not null unique,
  deposit numeric(6,2) not null check (deposit >= 0)
);

create table tools (
  id      serial primary key,
  tag     varchar(10) not null unique,
  kind_id int not null references tool_kinds
);

create table loans (
  id          serial primary key,
  tool_id     int not null references tools,
  member_id   int not null references members,
  loan_date   date not null,
  return_date date check (return_date >= loan_date)
);
