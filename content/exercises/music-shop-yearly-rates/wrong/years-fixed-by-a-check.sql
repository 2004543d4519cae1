-- expect: failed-probe
-- names: new year
create table hire_rates (
  instrument text,
  year       integer check (year between 2024 and 2026),
  rate       numeric(6, 2) not null,
  primary key (instrument, year)
);

insert into hire_rates
select instrument, 2024, rate_2024 from old_rates where rate_2024 is not null
union all
select instrument, 2025, rate_2025 from old_rates
union all
select instrument, 2026, rate from rates_2026;
