-- expect: failed-probe
create or replace function find_shop(wanted text) returns setof shops language plpgsql as $$ begin return query select * from shops where lower(name) = lower(wanted); end $$;
