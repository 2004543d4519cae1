-- expect: failed-probe
alter table tickets enable row level security;
alter table replies enable row level security;
create policy p on tickets using (tenant_id = nullif(current_setting('app.tenant_id', true), '')::int);
create policy d on tickets for delete using (true);
create policy p on replies using (tenant_id = nullif(current_setting('app.tenant_id', true), '')::int);
create policy d on replies for delete using (true);
