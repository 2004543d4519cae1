-- expect: failed-probe
create function audit() returns trigger language plpgsql as $$ begin insert into audit_log (action, old_row, new_row) values (tg_op, jsonb_strip_nulls(to_jsonb(old)), jsonb_strip_nulls(to_jsonb(new))); return coalesce(new, old); end $$;
create trigger audit after insert or update or delete on plans for each row execute function audit();
