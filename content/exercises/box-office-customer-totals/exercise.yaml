title: A join is the cure
hints:
  - Put `explain analyze` in front of the query, and look at `loops`. How often is `bookings` read? Take it off again before you press Check.
  - Join the two tables once, and group by customer. Which kind of join keeps a customer who has no bookings?
  - Use `customers left join bookings using (customer_no)`, with `count(booking_no)` and `coalesce(sum(seats), 0)`.
probes:
  - goal: It gives every customer's bookings and seats
    run: "{{answer}}"
    sameAs: &expected |
      select customer_no, count(booking_no) as bookings, coalesce(sum(seats), 0) as seats
      from customers left join bookings using (customer_no) group by customer_no
    advice:
      - when: columns
        say: Return the customer's number, then their bookings, then their seats.
  - goal: The query is also right on other rows, even for a customer with no bookings
    run: "{{answer}}"
    sameAs: *expected
    data: [customers, bookings]
    advice:
      - when: missing
        lacks: left | right | full | union
        say: A customer with no bookings has no row to join. A left join from `customers` keeps them.
      - when: different
        has: count(*) ... from customers ... left ... join bookings
        say: "`count(*)` counts the row of NULLs that a left join makes. Count `booking_no`."
      - when: different
        has: sum(distinct
        say: "`sum(distinct ...)` counts two equal bookings as one."
      - when: different
        has: sum
        lacks: coalesce | case
        say: The `sum` of no rows is NULL. `coalesce` turns that into 0.
  - goal: It does not go back to `bookings` for each customer
    run: "{{answer}}"
    plan: { lacks: [SubPlan, Nested Loop] }
    advice:
      - has: (select
        say: Read `bookings` once, with a join and a `group by`, and not in a subquery for each customer.
