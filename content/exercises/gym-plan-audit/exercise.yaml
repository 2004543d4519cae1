title: Audit the price list
hints:
  - One trigger can fire on `insert or update or delete`. Its function inserts into `audit_log`.
  - "`tg_op` is the action. `to_jsonb(old)` is NULL in an insert, and `to_jsonb(new)` in a delete."
  - "In an `after … for each row` trigger: `insert into audit_log (action, old_row, new_row) values (tg_op, to_jsonb(old), to_jsonb(new)); return null;`"
probes:
  - goal: Each insert, update and delete logs the whole rows that it changes
    group: log
    run: |
      select action, old_row, new_row from audit_log
      where entry_no > (select coalesce(max(entry_no), 0) from {{old.audit_log}}) and (old_row = new_row) is not true
    sameAs: |
      select case when o.plan is null then 'INSERT' when n.plan is null then 'DELETE' else 'UPDATE' end as action,
        to_jsonb(o) as old_row, to_jsonb(n) as new_row
      from {{old.plans}} o full join plans n using (plan) where o.fee is distinct from n.fee
    changes: [insert plans, update plans, delete plans]
    values: { plan: [Student, Family, Weekend, Senior, Swim, Corporate], fee: [18, 40, 0] }
    tries: 16
    advice:
      - lacks: trigger
        say: Add a trigger on `plans` that inserts into `audit_log`.
      - tried: insert
        lacks: trigger ... insert ... on
        say: No trigger fires on an insert. Add that event.
      - tried: update
        lacks: trigger ... update ... on
        say: No trigger fires on an update. Add that event.
      - tried: delete
        lacks: trigger ... delete ... on
        say: No trigger fires on a delete. Add that event.
      - lacks: each row | referencing
        say: The trigger must be `for each row`, to see `old` and `new`.
  - goal: An update is logged whichever column it sets, even if no value changes
    group: log
    each: { change: [plan = 'Late night', fee = fee] }
    given: |
      insert into plans values ('Early bird', 15);
      update plans set {{change}} where plan = 'Early bird'
    run: select old_row, new_row from audit_log where action = 'UPDATE' and old_row ->> 'plan' = 'Early bird'
    sameAs: |
      select '{"plan": "Early bird", "fee": 15}'::jsonb as old_row, to_jsonb(plans) as new_row
      from plans where plan in ('Early bird', 'Late night')
    advice:
      - &columns
        has: update of
        say: "`update of` fires only for the columns that it lists. Fire on every update."
      - when: missing
        tried: fee = fee
        say: Log every row that is updated, without comparing `old` and `new`.
  - goal: A row that is not inserted is not logged
    group: log
    given: |
      insert into plans values ('Early bird', 15);
      insert into plans values ('Early bird', 16) on conflict do nothing
    run: select action, new_row ->> 'fee' as fee from audit_log where new_row ->> 'plan' = 'Early bird'
    rows: [[INSERT, 15]]
    advice:
      - has: before ... insert ... on
        say: A `before` trigger fires even for a row that is then skipped. Use `after`.
  - goal: A column that is added later is logged
    group: log
    given: |
      alter table plans add guest_passes integer;
      insert into plans (plan, fee) values ('Early bird', 15);
      update plans set guest_passes = 2 where plan = 'Early bird';
      delete from plans where plan = 'Early bird'
    run: |
      select action, (old_row -> 'guest_passes')::text as old_passes, (new_row -> 'guest_passes')::text as new_passes
      from audit_log where 'Early bird' in (old_row ->> 'plan', new_row ->> 'plan')
    rows:
      - [INSERT, null, "null"]
      - [UPDATE, "null", 2]
      - [DELETE, 2, null]
    advice:
      - has: jsonb_strip_nulls | json_strip_nulls
        say: A column that is NULL is part of the whole row. Do not strip it.
      - has: jsonb_build_object | json_build_object
        say: Convert the whole row with `to_jsonb`, which names no column.
      - *columns
  - goal: The log's two entries are kept as they are
    keeps: audit_log
