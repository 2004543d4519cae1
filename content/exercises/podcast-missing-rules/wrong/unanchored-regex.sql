-- expect: failed-probe
alter table episodes add check (minutes >= 1), add check (status ~ '^draft|live$'), alter status set default 'draft',
  drop constraint episodes_show_fk, add foreign key (show_id) references shows on delete cascade;
