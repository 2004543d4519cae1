-- expect: failed-probe
-- names: same name
create table customers (
  customer_email text primary key,
  customer_name  text not null,
  customer_city  text not null,
  unique (customer_name, customer_city)
);

create table products (
  sku          text primary key,
  product_name text not null,
  unit_price   numeric(8,2) not null
);

create table invoices (
  invoice_no     integer primary key,
  invoice_date   date not null,
  customer_email text not null references customers
);

create table invoice_lines (
  invoice_no integer references invoices,
  sku        text references products,
  quantity   integer not null,
  primary key (invoice_no, sku)
);

insert into customers
select distinct customer_email, customer_name, customer_city from invoice_sheet;

insert into products
select distinct sku, product_name, unit_price from invoice_sheet;

insert into invoices
select distinct invoice_no, invoice_date, customer_email from invoice_sheet;

insert into invoice_lines
select invoice_no, sku, quantity from invoice_sheet;
