create table staff (
  staff_no   text primary key,
  name       text not null,
  reports_to text references staff
);
