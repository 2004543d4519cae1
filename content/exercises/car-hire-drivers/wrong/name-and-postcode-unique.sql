-- expect: failed-probe
-- names: same name
create table postcodes (
  postcode text primary key,
  city     text not null
);

create table drivers (
  licence_no  text primary key,
  driver_name text not null,
  street      text not null,
  postcode    text not null references postcodes,
  unique (driver_name, postcode)
);

insert into postcodes
select distinct postcode, city from driver_sheet;

insert into drivers
select licence_no, driver_name, street, postcode from driver_sheet;
