create table suppliers (
  supplier text primary key,
  phone    text not null
);

create table parts (
  part_code text primary key,
  part_name text not null,
  in_stock  integer not null
  -- End the line above with a comma. Then add a column here
  -- that is a foreign key to suppliers, and fill it below.
);

insert into suppliers
select distinct supplier, phone from parts_sheet;

insert into parts
select part_code, part_name, in_stock
from parts_sheet;
