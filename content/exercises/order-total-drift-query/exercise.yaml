title: Find the totals that have drifted
hints:
  - Work out every order's true total, and keep those that disagree. Three orders are wrong, each in its own way.
  - An inner join loses an order with no lines, and `<>` loses a NULL.
  - Use a `left join`, `group by order_no`, and `having total is distinct from coalesce(sum(quantity * price_paid), 0)`.
probes:
  - goal: It finds every wrong total
    run: "{{answer}}"
    sameAs: &expected |
      select * from (
        select order_no, total,
          (select coalesce(sum(quantity * price_paid), 0) from order_lines l where l.order_no = o.order_no) as true_total
        from orders o
      ) as totals where total is null or total <> true_total
    advice:
      - when: columns
        say: Return `order_no`, then the stored total, then the true total.
  - goal: The query is also right on other rows
    run: "{{answer}}"
    sameAs: *expected
    data: [orders, order_lines]
    values: { total: [null, 0, 19, 38, 19.01, 9.50], quantity: [1, 2], price_paid: [9.50, 19] }
    tries: 36
    advice:
      - when: missing
        has: join order_lines
        lacks: left | right | full | union
        say: A plain join drops an order that has no lines. A left join keeps it.
      - when: missing
        lacks: distinct from | is null | except
        say: A NULL total is wrong. `is distinct from` finds it.
      - has: sum(distinct
        say: "`sum(distinct ...)` counts two equal lines as one."
      - has: sum
        lacks: coalesce | case
        say: The `sum` of no rows is NULL. `coalesce` turns that into 0.
  - goal: No row is changed
    keeps: [orders, order_lines]
