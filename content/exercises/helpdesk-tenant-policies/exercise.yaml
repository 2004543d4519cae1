title: Keep the tenants apart
hints:
  - "Each table needs two statements: one to turn row-level security on, and one to create a policy."
  - "`current_setting('app.tenant_id', true)` is text. It may be NULL or empty, and empty text cannot be cast to an integer."
  - "`alter table tickets enable row level security; create policy own_rows on tickets using (tenant_id = nullif(current_setting('app.tenant_id', true), '')::integer);` Then do the same for `replies`."
probes:
  - goal: With no tenant set, nothing is visible
    group: policies
    each: { table: &tables [tickets, replies] }
    given: set local role helpdesk_app
    run: select * from {{table}}
    rows: []
    advice:
      - when: extra
        tried: tickets
        lacks: tickets enable row level security
        say: Enable row-level security on `tickets`.
      - when: extra
        tried: replies
        lacks: replies enable row level security
        say: Enable row-level security on `replies`.
      - when: 42704
        say: Pass `true` to `current_setting`, so that a missing setting gives NULL.
      - &empty
        when: 22P02
        say: Empty text cannot be cast to an integer. Turn it into NULL with `nullif(..., '')`.
  - goal: No policy needs the setting to exist
    group: policies
    run: |
      select tablename, policyname from pg_policies
      where qual like '%current_setting(''app.tenant_id''::text)%' and qual not like '%true)%'
    rows: []
    advice: Pass `true` to `current_setting`. Without it, a session that has never set a tenant gets an error.
  - goal: A tenant sees its own rows and no others, and an empty setting shows none
    group: policies
    each: { tenant: [1, 2, 12, ""], table: *tables }
    given: &tenant set local role helpdesk_app; set local app.tenant_id = '{{tenant}}'
    run: select * from {{table}}
    sameAs: select * from {{old.{{table}}}} where tenant_id::text = '{{tenant}}'
    advice:
      - *empty
      - lacks: "'app.tenant_id'"
        say: Read the tenant from the setting `app.tenant_id`.
      - when: missing
        tried: replies
        lacks: policy ... on replies
        say: With no policy, the role sees nothing. Give `replies` one.
  - goal: A tenant can add its own rows
    group: policies
    each: { tenant: [1, 2] }
    given: *tenant
    run: insert into tickets values (9001, {{tenant}}, 'Parking'); insert into replies values (9001, {{tenant}}, 9001, 'Noted')
    advice:
      - when: 42501
        has: for select
        lacks: for insert | for all
        say: A policy `for select` allows no writes. Cover every command.
  - goal: A tenant can change its own rows, and no others
    group: policies
    each: { tenant: [1, ""], table: *tables }
    given: *tenant
    run: with changed as (update {{table}} set tenant_id = 1 returning 1) select count(*) as updated from changed
    sameAs: select count(*) as updated from {{old.{{table}}}} where tenant_id::text = '{{tenant}}'
  - goal: A tenant can delete its own replies, and no others
    group: policies
    each: { tenant: [1, 2, ""] }
    given: *tenant
    run: with gone as (delete from replies returning 1) select count(*) as deleted from gone
    sameAs: select count(*) as deleted from {{old.replies}} where tenant_id::text = '{{tenant}}'
  - goal: A tenant can delete its own tickets, and no others
    group: policies
    each: { tenant: [1, 2, ""] }
    given: delete from replies; set local role helpdesk_app; set local app.tenant_id = '{{tenant}}'
    run: with gone as (delete from tickets returning 1) select count(*) as deleted from gone
    sameAs: select count(*) as deleted from {{old.tickets}} where tenant_id::text = '{{tenant}}'
  - goal: A row cannot be added for another tenant
    group: policies
    each:
      tenant: [1, ""]
      row:
        - tickets values (9001, 2, 'Planted')
        - replies values (9001, 2, 101, 'Planted')
        - replies values (9001, 2, 104, 'Planted')
    given: *tenant
    run: insert into {{row}}
    fails: &refusals [42501, 22, 23, P0]
    advice: &new
      - has: with check (true)
        say: "`with check (true)` accepts any new row. Test new rows by the same condition as old ones."
      - tried: replies
        has: on replies ... from tickets
        say: A reply has a `tenant_id` of its own. The policy must test it.
  - goal: A row cannot be moved to another tenant
    group: policies
    each: { table: *tables }
    given: set local role helpdesk_app; set local app.tenant_id = '1'
    run: update {{table}} set tenant_id = 2
    fails: *refusals
    advice: *new
  - goal: The rows are kept as they are
    keeps: [tickets, replies]
