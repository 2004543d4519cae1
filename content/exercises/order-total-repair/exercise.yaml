title: Leave a repair and a note
hints:
  - Your drift query already finds the orders and their true totals. Turn it into an update, inside a procedure.
  - "`update orders o set total = truth.total from (...) as truth where truth.order_no = o.order_no` joins an update to a query."
  - Add `and o.total is distinct from truth.total`. Then write `comment on column orders.total is '...';`.
probes:
  - goal: The repair puts every total right
    group: repair
    given: call repair_totals()
    run: select order_no, customer, total from orders
    sameAs: |
      select order_no, customer, coalesce(sum(quantity * price_paid), 0) as total
      from {{old.orders}} o left join {{old.order_lines}} l using (order_no) group by order_no, customer
    data: [orders, order_lines]
    values: { total: [null, 0, 19, 38, 19.01, 9.50], quantity: [1, 2], price_paid: [9.50, 19] }
    tries: 20
    advice:
      - when: 42883
        lacks: procedure repair_totals()
        say: Create the procedure `repair_totals()`.
      - has: sum(distinct
        say: "`sum(distinct ...)` counts two equal lines as one."
      - has: sum
        lacks: coalesce | case | is null
        say: An order with no lines must get 0. The `sum` of no rows is NULL.
      - has: "<> | !="
        lacks: distinct from | is null
        say: "`<>` is unknown for a NULL total. Use `is distinct from`."
  - goal: It updates no order that is already right
    group: repair
    given: |
      call repair_totals();
      update orders set total = 1 where order_no = 702;
      create temp table versions_before as select order_no, ctid as place from orders;
      call repair_totals()
    run: select order_no as updated from orders o join versions_before using (order_no) where o.ctid <> place
    rows: [702]
    advice:
      - when: extra
        lacks: distinct from
        say: Update an order only if its stored total `is distinct from` the true one.
  - goal: It changes no line
    given: call repair_totals()
    run: select * from order_lines
    sameAs: select * from {{old.order_lines}}
    group: repair
  - goal: The column's comment names its source and its repair
    run: |
      select coalesce(strpos(lower(col_description(attrelid, attnum)), 'order_lines') > 0, false) as names_order_lines,
             coalesce(strpos(lower(col_description(attrelid, attnum)), 'repair_totals') > 0, false) as names_repair_totals
      from pg_attribute where attrelid = 'orders'::regclass and attname = 'total'
    rows: [[true, true]]
    advice:
      - lacks: comment on column
        say: Use `comment on column orders.total is '...'`.
      - The comment on `orders.total` must hold both `order_lines` and `repair_totals`.
