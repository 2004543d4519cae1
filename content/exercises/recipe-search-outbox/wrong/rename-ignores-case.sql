-- expect: failed-probe
create function qr() returns trigger language plpgsql as $$ begin insert into outbox values (coalesce(new.recipe_id, old.recipe_id)); return null; end $$;
create trigger r after insert or update or delete on recipes for each row execute function qr();
create function qc() returns trigger language plpgsql as $$ begin insert into outbox select recipe_id from recipes where cook_id = new.cook_id; return null; end $$;
create trigger c after update on cooks for each row when (new.name not ilike old.name) execute function qc();
