-- expect: failed-probe
-- names: start together
create table showings (
  showing_code text primary key,
  film         text not null,
  starts_at    timestamp not null,
  unique (film, starts_at)
);

create table tickets (
  ticket_no    integer primary key,
  showing_code text not null references showings,
  seat         text not null,
  unique (showing_code, seat)
);

insert into showings
select distinct showing_code, film, starts_at from ticket_sheet;

insert into tickets
select ticket_no, showing_code, seat from ticket_sheet;
