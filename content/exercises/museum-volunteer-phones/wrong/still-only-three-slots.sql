-- expect: failed-probe
-- names: any number of phones
create table volunteers (badge_no integer primary key, full_name text not null);

create table volunteer_phones (
  badge_no integer references volunteers,
  slot     integer check (slot between 1 and 3),
  phone    text not null,
  primary key (badge_no, slot),
  unique (badge_no, phone)
);

insert into volunteers select badge_no, full_name from volunteer_sheet;

insert into volunteer_phones
select badge_no, slot, phone
from volunteer_sheet, unnest(array[phone_1, phone_2, phone_3]) with ordinality as slots (phone, slot)
where phone is not null;
