create table customers (email text primary key, name text not null);
create table restaurants (restaurant text primary key, cuisine text not null);
create table couriers (courier_code text primary key, name text not null);

-- Both restaurants sell chips, so a dish's name is no key.
create table dishes (
  dish_code  text primary key,
  restaurant text not null references restaurants,
  name       text not null,
  menu_price numeric(6,2) not null
);

-- The address is the order's: Zoe has used two. A new order has no courier yet.
-- There is no restaurant here, since one order may draw on several.
create table orders (
  order_no     integer primary key,
  email        text not null references customers,
  address      text not null,
  status       text not null check (status in ('placed', 'collected', 'delivered')),
  courier_code text references couriers
);

-- The price paid is history. The totals on the screens are worked out from it.
create table order_lines (
  order_no   integer references orders,
  dish_code  text references dishes,
  quantity   integer not null check (quantity > 0),
  price_paid numeric(6,2) not null,
  primary key (order_no, dish_code)
);

-- The records are optional: Check inserts them if your tables are empty.
insert into customers values ('zoe@example.com', 'Zoe Tan'), ('max@example.com', 'Max Hill');
insert into restaurants values ('Lotus', 'Thai'), ('Harbour', 'Seafood');
insert into couriers values ('K-1', 'Dev'), ('K-2', 'Ola');
insert into dishes values
  ('L1', 'Lotus', 'Green curry', 9.50), ('L2', 'Lotus', 'Chips', 3.20), ('H1', 'Harbour', 'Chips', 3.80);
insert into orders values
  (801, 'zoe@example.com', '4 Elm Row',  'delivered', 'K-1'),
  (802, 'max@example.com', '4 Elm Row',  'delivered', 'K-2'),
  (803, 'zoe@example.com', '9 Dock St',  'collected', 'K-1'),
  (804, 'max@example.com', '2 Mill Way', 'placed',    null);
insert into order_lines values
  (801, 'L1', 2, 8.50), (801, 'H1', 1, 3.80), (802, 'L1', 1, 9.50), (803, 'L2', 4, 3.20), (804, 'H1', 2, 3.80);
