-- expect: failed-probe
alter table agents drop constraint agents_email_key, add unique (tenant_id, email), add unique (tenant_id, agent_id);
alter table tickets add foreign key (tenant_id, agent_id) references agents (tenant_id, agent_id) match full;
