-- expect: failed-probe
create index on episodes (show_id, released_on) include (title);
select released_on, title from episodes where show_id = 7 order by released_on limit 20;
