-- expect: failed-probe
-- names: any number of places
create table shoots (
  shoot_no integer primary key,
  shot_on  date not null,
  client   text not null
);

create table shoot_places (
  shoot_no integer references shoots,
  position integer check (position <= 3),
  place    text not null,
  primary key (shoot_no, position),
  unique (shoot_no, place)
);

insert into shoots
select shoot_no, shot_on, details::jsonb ->> 'client'
from shoot_sheet;

insert into shoot_places
select shoot_no, position, place
from shoot_sheet,
     jsonb_array_elements_text(details::jsonb -> 'places')
       with ordinality as places (place, position);
