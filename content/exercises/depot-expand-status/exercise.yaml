title: Expand without breaking the scanners
hints:
  - Drop nothing. Then ask what happens to `status` when a scanner writes tomorrow.
  - "You need four things: the column, a trigger for new writes, a backfill for old rows, and `not null`."
  - In a `before insert or update` trigger, set `new.status := case when new.delivered then 'delivered' else 'waiting' end`. Backfill with the same `case`, and finish with `alter table parcels alter status set not null`.
probes:
  - goal: The scanners read what they read before
    keeps: parcels
    advice:
      - when: 42703
        say: Keep the old column until a later migration.
  - goal: "`status` is right, and stays right after the scanners' writes"
    run: select parcel_no, status from parcels
    sameAs: select parcel_no, case when delivered then 'delivered' else 'waiting' end as status from parcels
    writes:
      - insert into parcels (parcel_no, town) values (9001, 'Ripon')
    changes: [insert parcels, update parcels, delete parcels]
    values: { delivered: [true, false] }
    tries: 24
    advice:
      - when: start
        lacks: update parcels
        say: Fill `status` for the parcels that exist.
      - when: [different, 23502]
        lacks: trigger
        say: A backfill runs once. Add a trigger that sets `status` on each write.
      - tried: update
        lacks: trigger ... update ... on
        say: No trigger fires on an update. Add that event.
      - tried: insert
        lacks: trigger ... insert ... on
        say: No trigger fires on an insert. Add that event.
      - when: [different, 23502]
        has: new.status :=
        lacks: before
        say: Only a `before` trigger can change the row that is written.
  - goal: "`status` is an ordinary text column, and is `not null`"
    run: |
      select typcategory = 'S' as is_text, attnotnull or typnotnull as not_null, attgenerated <> '' as generated
      from pg_attribute join pg_type t on t.oid = atttypid where attrelid = 'parcels'::regclass and attname = 'status'
    rows: [[true, true, false]]
    advice:
      - has: generated
        say: The next version cannot write to a generated column. Use a plain one and a trigger.
      - lacks: not null
        say: Use `set not null` after the backfill.
