create function audit() returns trigger language plpgsql as $$
begin
  if tg_op = 'INSERT' then
    insert into audit_log (action, new_row) values ('INSERT', row_to_json(new));
  elsif tg_op = 'UPDATE' then
    insert into audit_log (action, old_row, new_row) values ('UPDATE', row_to_json(old), row_to_json(new));
  else
    insert into audit_log (action, old_row) values ('DELETE', row_to_json(old));
    return old;
  end if;
  return new;
end $$;
create trigger audit after insert or update or delete on plans for each row execute function audit();
