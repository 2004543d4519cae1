title: A report that is refreshed
hints:
  - Make the view materialized, and group by both the day and the product.
  - A concurrent refresh needs a unique index on the materialized view. Which columns tell its rows apart?
  - Add `create unique index on product_days (sold_on, product);`.
probes:
  - goal: The report is right after each concurrent refresh
    given: &refresh refresh materialized view concurrently product_days
    run: select sold_on, product, takings from product_days
    sameAs: select sold_on, product, sum(amount) as takings from sales group by sold_on, product
    after: *refresh
    writes:
      - insert into sales values (9001, '2025-07-01', 'Bun', 1.15), (9002, '2025-07-01', 'Scone', 1.15), (9003, '2025-07-02', 'Bun', 1.15), (9004, '2024-07-01', 'Bun', 0)
    changes: [insert sales, update sales (amount), delete sales]
    tries: 4
    advice:
      - when: broken
        lacks: materialized view
        say: Create `product_days` with `create materialized view`.
      - when: 55000
        say: A concurrent refresh needs a unique index on plain columns, with no `where`.
      - when: 23505
        say: Two rows of the report may share those values. Only the day and the product together are unique.
      - has: sum(distinct
        say: "`sum(distinct ...)` counts two equal sales as one."
  - goal: The sales are kept
    keeps: select sale_no from sales
