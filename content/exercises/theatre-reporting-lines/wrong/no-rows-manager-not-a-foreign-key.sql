-- expect: missing-foreign-key
create table staff (
  staff_no   text primary key,
  name       text not null,
  manager    text
);
