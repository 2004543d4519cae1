-- expect: failed-probe
create or replace function find_shop(wanted text) returns setof shops language plpgsql as $$ begin return query select * from shops where name = wanted limit 1; end $$;
