-- expect: failed-probe
-- names: new color
create table gifts (
  gift_code text primary key,
  gift_name text not null
);

create table gift_colours (
  gift_code text references gifts,
  colour    text check (colour in ('red', 'blue', 'green')),
  primary key (gift_code, colour)
);

insert into gifts
select gift_code, gift_name from gift_sheet;

insert into gift_colours
select gift_code, 'red' from gift_sheet where red
union all
select gift_code, 'blue' from gift_sheet where blue
union all
select gift_code, 'green' from gift_sheet where green;
