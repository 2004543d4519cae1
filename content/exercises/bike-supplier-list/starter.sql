create table suppliers (
  supplier text /* Make this the primary key. */,
  phone    text not null
);

-- This copies every row. Keep one for each supplier.
insert into suppliers
select supplier, phone
from parts_sheet;

select * from suppliers;
