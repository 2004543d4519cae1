title: Write the table behind a model
hints:
  - "Four of the five fields are columns. `purchase` is not: it describes the foreign key. Go through each `@`, and each `?` that is there or missing."
  - "`@id` is `primary key`, `@@unique` is one `unique` over two columns, and a field without `?` is `not null`."
  - The link is `purchase_no integer not null references purchases on delete cascade`. After the columns, add `unique (purchase_no, box_no)`.
probes:
  - goal: The columns have their types, and `tracking_no` is the primary key
    group: key
    run: |
      select attname as name,
        case when typcategory = 'S' then 'text' when typoutput::text like 'int%' then 'integer' else typname end as type,
        exists (select from pg_constraint where conrelid = attrelid and contype = 'p' and attnum = any (conkey)) as in_primary_key
      from pg_attribute join pg_type t on t.oid = atttypid
      where attrelid = 'parcels'::regclass and attname in ('tracking_no', 'purchase_no', 'box_no', 'signed_by')
    rows:
      - [tracking_no, text, true]
      - [purchase_no, integer, false]
      - [box_no, integer, false]
      - [signed_by, text, false]
    advice:
      - lacks: primary key
        say: "`@id` is `primary key`."
  - goal: A purchase can have several parcels, signed for or not
    group: key
    given: &parcels |
      delete from parcels;
      insert into parcels (tracking_no, purchase_no, box_no, signed_by) values ('SW-100', 701, 1, 'Noor'), ('HE-200', 702, 2, 'Owen')
    changes:
      [
        "insert parcels (tracking_no, purchase_no, box_no, signed_by)",
        "update parcels (purchase_no, box_no, signed_by)",
      ]
    values:
      tracking_no: [SW-101, SW-102, SW-100]
      purchase_no: [701, 702, 999, null]
      box_no: [1, 2, 3, null]
      signed_by: [Noor, null]
    advice:
      - when: 23502
        say: A field with `?` may be NULL.
      - when: 23505
        say: The purchase and the box number are unique only as a pair.
    rules:
      - goal: A tracking number cannot be used twice
        group: key
        brokenBy: select tracking_no from parcels group by 1 having count(*) > 1
      - goal: A purchase cannot have two boxes with one number
        brokenBy: select purchase_no, box_no from parcels where (purchase_no, box_no) is not null group by 1, 2 having count(*) > 1
        advice: The purchase and the box number must be unique together, with no other column.
      - goal: A parcel needs a purchase number
        brokenBy: select * from parcels where purchase_no is null
        advice: &required A field without `?` is `not null`.
      - goal: A parcel needs a box number
        brokenBy: select * from parcels where box_no is null
        advice: *required
      - goal: The purchase must exist
        group: link
        brokenBy: select * from parcels where purchase_no not in (select purchase_no from purchases)
        advice: "`@relation` is a foreign key: `references purchases`."
  - goal: Deleting a purchase deletes its parcels, and no others
    group: link
    given: *parcels
    run: |
      delete from purchase_lines where purchase_no = 701;
      delete from purchases where purchase_no = 701;
      select tracking_no from parcels
    rows: [HE-200]
    advice:
      - lacks: on delete cascade
        say: The foreign key needs `on delete cascade`.
  - goal: "`signed_by` is missing until it is given"
    given: *parcels
    group: key
    run: insert into parcels (tracking_no, purchase_no, box_no) values ('SW-101', 703, 1) returning signed_by
    rows: [[null]]
    advice:
      - has: signed_by ... default
        say: A value that is missing is NULL. Give the column no default.
