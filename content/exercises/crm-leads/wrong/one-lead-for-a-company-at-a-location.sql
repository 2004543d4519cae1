-- expect: failed-probe
-- names: several leads
create table managers (
  manager_email text primary key,
  manager_name  text not null,
  phone         text not null
);

create table locations (
  location      text primary key,
  region        text not null,
  manager_email text not null references managers
);

create table leads (
  lead_no  integer primary key,
  company  text not null,
  stage    text not null,
  location text not null references locations,
  unique (company, location)
);

insert into managers
select distinct manager_email, manager_name, phone from lead_export;

insert into locations
select distinct location, region, manager_email from lead_export;

insert into leads
select lead_no, company, stage, location from lead_export;
