-- expect: missing-attribute
-- names: price_paid
create table customers (
  customer_id integer generated always as identity primary key,
  name        text not null,
  email       text not null unique
);

create table restaurants (
  restaurant_id integer generated always as identity primary key,
  name          text not null unique,
  cuisine       text not null
);

create table couriers (
  courier_id integer generated always as identity primary key,
  code       text not null unique,
  name       text not null
);

create table dishes (
  dish_id       integer generated always as identity primary key,
  restaurant_id integer not null references restaurants,
  code          text not null unique,
  name          text not null,
  price         numeric(8,2) not null
);

create table orders (
  order_number     integer primary key,
  customer_id      integer not null references customers,
  courier_id       integer references couriers,
  delivery_address text not null,
  status           text not null check (status in ('placed', 'collected', 'delivered')),
  created_at       timestamptz not null default now()
);

create table order_items (
  order_number integer references orders,
  dish_id      integer references dishes,
  quantity     integer not null check (quantity >= 1),
  primary key (order_number, dish_id)
);
