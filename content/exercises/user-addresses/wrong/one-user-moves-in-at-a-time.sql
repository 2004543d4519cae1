-- expect: failed-probe
-- names: share an address
create table users (
  email     text primary key,
  full_name text not null,
  status    text not null check (status in ('active', 'paused', 'closed'))
);

create table addresses (
  address_no integer primary key,
  street     text not null,
  city       text not null,
  postcode   text,
  country    text not null
);

create table address_uses (
  email      text references users,
  purpose    text,
  since      date,
  address_no integer not null references addresses,
  primary key (email, purpose, since),
  unique (address_no, purpose, since)
);

insert into users
select distinct email, full_name, status from user_sheet;

insert into addresses
select distinct address_no, street, city, postcode, country from user_sheet;

insert into address_uses
select email, purpose, since, address_no from user_sheet;
