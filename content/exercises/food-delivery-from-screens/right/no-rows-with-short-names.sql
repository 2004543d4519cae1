create table statuses (status text primary key);
insert into statuses values ('placed'), ('collected'), ('delivered');

create table customer (email varchar(100) primary key, name varchar(100) not null);
create table restaurant (name varchar(100) primary key, cuisine varchar(50) not null);
create table courier (code varchar(10) primary key, name varchar(100) not null);

create table dish (
  code       varchar(10) primary key,
  name       varchar(100) not null,
  price      decimal(6,2) not null,
  restaurant varchar(100) not null references restaurant
);

create table orders (
  id       int primary key,
  customer varchar(100) not null references customer,
  address  varchar(200) not null,
  status   text not null references statuses,
  courier  varchar(10) references courier
);

create table order_line (
  order_id int references orders,
  dish     varchar(10) references dish,
  qty      int not null check (qty > 0),
  price    decimal(6,2) not null,
  primary key (order_id, dish)
);
