-- expect: failed-probe
alter table agents drop constraint agents_email_key, add unique (tenant_id, email);
create function tenant_of(a int) returns int language sql as 'select tenant_id from agents where agent_id = a';
alter table tickets add check (tenant_id = tenant_of(agent_id));
