create table instruments (
  serial_no text primary key,
  model     text not null,
  cents     integer not null check (cents >= 0),
  finish    text
);

insert into instruments
select serial_no,
       max(value) filter (where attribute = 'model'),
       (max(value) filter (where attribute in ('price', 'prise')))::numeric * 100,
       max(value) filter (where attribute = 'finish')
from stock_facts
group by serial_no;
