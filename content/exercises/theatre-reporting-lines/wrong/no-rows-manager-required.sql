-- expect: lost-data
-- names: manager_id
create table employees (
  id           serial primary key,
  staff_number varchar(5) not null unique,
  full_name    varchar(100) not null,
  manager_id   int not null references employees,
  check (manager_id <> id)
);
