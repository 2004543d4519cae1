-- A manager is a member of staff, so the foreign key points back at this table.
-- It may be NULL, since the director reports to nobody.
create table staff (
  staff_no   text primary key,
  name       text not null,
  reports_to text references staff
);

-- The records are optional: Check inserts them if your tables are empty.
insert into staff values
  ('S10', 'Ada Quinn', null),
  ('S11', 'Raj Anand', 'S10'),
  ('S12', 'Bo Lind',   'S11'),
  ('S13', 'Cass Moor', 'S11'),
  ('S14', 'Bo Lind',   'S10');
