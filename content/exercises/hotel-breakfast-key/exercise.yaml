title: Choose the primary key
hints:
  - Press Run. The error names a value that two rows share. What tells those rows apart?
  - What must you know to be sure of `portions`? All of that is the key, and `portions` itself is not part of it.
  - The key is `(room_no, served_on, dish)`.
probes:
  - goal: The orders are kept
    keeps: breakfast_orders
    advice: The rows are right as they are. Change the key to fit them.
  - goal: The table has a primary key
    group: key
    run: select count(*) as primary_keys from pg_constraint where conrelid = 'breakfast_orders'::regclass and contype = 'p'
    rows: [1]
    advice: Use `alter table breakfast_orders add primary key (...)`.
  - goal: Another dish, another morning and another room are all accepted
    group: key
    changes: [insert breakfast_orders, update breakfast_orders]
    values:
      room_no: [11, 12, 15]
      served_on: [2026-05-09, 2026-05-10, 2026-05-11]
      dish: [Porridge, Kippers, Pancakes]
      portions: [1, 2, 3]
    advice:
      - when: 23505
        say: The key refuses an order that the hotel allows. It needs every column that tells two orders apart.
    rules:
      - goal: A second row for the same room, morning and dish is refused
        group: key
        brokenBy: select room_no, served_on, dish from breakfast_orders group by 1, 2, 3 having count(*) > 1
        advice:
          - has: key ... portions
            say: The key has a column too many. Leave out the one that the others determine.
          - The room, the morning and the dish must be unique together.
