-- expect: failed-probe
-- names: 'on hold'
create table clean_sheet (
  email      text not null,
  full_name  text not null,
  status     text not null check (status in ('active', 'paused', 'on hold', 'closed')),
  purpose    text not null,
  since      date not null,
  address_no integer not null,
  street     text not null,
  city       text not null,
  postcode   text,
  country    text not null,
  primary key (email, purpose, since)
);

insert into clean_sheet
select distinct email, full_name,
       case when status = 'on hold' then 'paused'
            else lower(trim(status)) end,
       purpose, since, address_no, street, city, postcode, country
from user_sheet;
