-- expect: failed-probe
-- names: prints.width_cm
create table prints (
  print_code text primary key,
  paper      text not null,
  width_cm   text not null check (width_cm ~ '^[0-9]+$'),
  height_cm  integer not null
);

insert into prints
select print_code, paper,
       split_part(size_cm, 'x', 1)::integer,
       split_part(size_cm, 'x', 2)::integer
from print_sheet;
