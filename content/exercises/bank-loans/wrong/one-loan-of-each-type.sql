-- expect: failed-probe
-- names: any number of loans
create table customers (
  customer_no integer primary key,
  name        text not null
);

insert into customers
select distinct customer_no, name from loan_sheet;

create table loan_types (
  loan_type text primary key,
  rate      numeric(3,1) not null
);

create table loans (
  loan_no     text primary key,
  customer_no integer not null references customers,
  loan_type   text not null references loan_types,
  amount      integer not null,
  repaid_on   date,
  unique (customer_no, loan_type)
);

insert into loan_types
select distinct loan_type, rate from loan_sheet where loan_no is not null;

insert into loans
select loan_no, customer_no, loan_type, amount, repaid_on
from loan_sheet where loan_no is not null;
