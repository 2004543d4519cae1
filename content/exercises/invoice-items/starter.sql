create table invoice_sheet (
  invoice_no     integer not null,
  invoice_date   date not null,
  customer_email text not null,
  customer_name  text not null,
  customer_city  text not null,
  sku            text not null,
  product_name   text not null,
  unit_price     numeric(8,2) not null
  -- End the line above with a comma. Then add the missing column
  -- and the primary key here, with a comma between them.
);

-- string_to_table makes a row for each item.
-- split_part(item, ',', n) takes the item's nth part.
insert into invoice_sheet
select invoice_no, invoice_date,
       customer_email, customer_name, customer_city,
       split_part(item, ',', 1),
       split_part(item, ',', 2),
       split_part(item, ',', 3)::numeric
from invoice_book, string_to_table(items, '; ') as item;
