title: Index the foreign keys that need it
probes:
  - goal: Each foreign key is the first column of an index
    group: index
    run: |
      select conrelid::regclass as table_name, attname as column_with_no_index
      from pg_constraint join pg_attribute on attrelid = conrelid and attnum = conkey[1]
      where contype = 'f' and conrelid in ('repairs'::regclass, 'repair_parts'::regclass)
        and not exists (select from pg_index where indrelid = conrelid and indkey[0] = attnum)
    rows: []
    advice: Each column that is returned needs an index that starts with it.
  - goal: One scooter's repairs, one repair's parts and one part's uses are found by index
    group: index
    each:
      rows: [repairs where scooter_id, repair_parts where repair_id, repair_parts where part_id]
      id: [7, 410]
    run: select * from {{rows}} = {{id}}
    plan: { has: "Index Cond:", lacks: Seq Scan }
    advice:
      - has: index ... where
        say: An index with a `where` leaves rows out. Index every row.
  - goal: There are no spare indexes
    run: select greatest(count(*) - 4, 0) as indexes_too_many from pg_index where indrelid in ('repairs'::regclass, 'repair_parts'::regclass)
    rows: [0]
    advice:
      - has: on repair_parts (repair_id
        say: "`repair_id` already comes first in the primary key."
  - goal: The keys and foreign keys are kept
    keeps: |
      select conrelid::regclass as table_name, contype as kind,
        array(select attname from pg_attribute where attrelid = conrelid and attnum = any (conkey) order by 1) as columns
      from pg_constraint where conrelid in ('repairs'::regclass, 'repair_parts'::regclass) and contype in ('p', 'f')
    advice: Add indexes, and drop no constraint.
hints:
  - See what exists, with `select indexdef from pg_indexes where tablename like 'repair%'`.
  - The primary key of `repair_parts` is an index on two columns. Only the first of them is well served.
  - You need two statements like `create index on repairs (scooter_id)`. The other is for `part_id`.
