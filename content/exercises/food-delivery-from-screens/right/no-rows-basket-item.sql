create table account (id serial primary key, email text not null unique, name text not null);
create table kitchen (id serial primary key, name text not null unique, style text not null);
create table rider (id serial primary key, code text not null unique, name text not null);
create table item (id serial primary key, kitchen_id integer not null references kitchen, code text not null unique, name text not null, price numeric not null);
create table basket (
  id serial primary key, number integer not null unique, account_id integer not null references account,
  rider_id integer references rider, deliver_to text not null,
  state text not null check (state in ('placed', 'collected', 'delivered'))
);
create table basket_item (
  id serial primary key, basket_id integer not null references basket, item_id integer not null references item,
  qty integer not null check (qty >= 1), unit_price numeric not null, unique (basket_id, item_id)
);






