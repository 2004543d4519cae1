-- expect: failed-probe
-- names: any length
create table staff (
  staff_no   text primary key,
  name       text not null,
  reports_to text references staff check (reports_to in ('S10', 'S11'))
);

insert into staff values
  ('S10', 'Ada Quinn', null),
  ('S11', 'Raj Anand', 'S10'),
  ('S12', 'Bo Lind',   'S11'),
  ('S13', 'Cass Moor', 'S11'),
  ('S14', 'Bo Lind',   'S10');
