-- expect: failed-probe
-- names: same name
create table couriers (
  courier       text primary key,
  courier_phone text not null
);

create table products (
  sku        text primary key,
  product    text not null,
  list_price numeric(8,2) not null,
  unique (product, list_price)
);

create table purchases (
  purchase_no integer primary key,
  buyer       text not null,
  courier     text not null references couriers
);

create table purchase_lines (
  purchase_no integer references purchases,
  sku         text references products,
  price_paid  numeric(8,2) not null,
  quantity    integer not null,
  primary key (purchase_no, sku)
);

insert into couriers
select distinct courier, courier_phone from purchase_sheet;

insert into products
select distinct sku, product, list_price from purchase_sheet;

insert into purchases
select distinct purchase_no, buyer, courier from purchase_sheet;

insert into purchase_lines
select purchase_no, sku, price_paid, quantity from purchase_sheet;
