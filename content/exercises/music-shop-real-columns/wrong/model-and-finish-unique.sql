-- expect: failed-probe
-- names: same model
create table instruments (
  serial_no text primary key,
  model     text not null,
  price     numeric(8, 2) not null check (price >= 0),
  finish    text,
  unique (model, finish)
);

insert into instruments
select serial_no,
       max(value) filter (where attribute = 'model'),
       (max(value) filter (where attribute in ('price', 'prise')))::numeric,
       max(value) filter (where attribute = 'finish')
from stock_facts
group by serial_no;
