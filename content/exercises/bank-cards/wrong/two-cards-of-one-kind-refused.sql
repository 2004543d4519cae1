-- expect: failed-probe
-- names: any number of cards
create table customers (
  customer_no integer primary key,
  name        text not null
);

insert into customers
select distinct customer_no, name from bank_sheet;

create table cards (
  card_no      text primary key,
  customer_no  integer not null references customers,
  card_type    text not null,
  credit_limit integer,
  unique (customer_no, card_type, credit_limit)
);

insert into cards
select split_part(card, ' ', 1), customer_no, split_part(card, ' ', 2),
       nullif(split_part(card, ' ', 3), '')::integer
from (
  select customer_no, card_1 as card from bank_sheet
  union
  select customer_no, card_2 from bank_sheet
) as slots
where card is not null;
