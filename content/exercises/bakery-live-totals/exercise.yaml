title: A summary that is never behind
hints:
  - Create the table with `product` as its key, backfill it from `sales`, and put a trigger on `sales`.
  - As before, take the old row out and put the new row in. This time the row to add to may not exist yet.
  - Put the new row in with `insert into product_totals as t values (new.product, 1, new.amount) on conflict (product) do update set sale_count = t.sale_count + 1, takings = t.takings + new.amount`.
probes:
  - goal: The totals are right at once, and after every kind of write
    run: select product, sale_count, takings from product_totals where (sale_count, takings) is distinct from (0, 0)
    sameAs: select product, count(*) as sale_count, sum(amount) as takings from sales group by product
    changes: [insert sales, update sales, delete sales]
    values:
      product: [Sourdough, Bun, Rye loaf, Spelt loaf, Croissant]
      amount: [4.50, 1.15, 0, 12]
    tries: 36
    advice:
      - when: start
        has: takings integer | takings int | takings bigint
        say: An integer cannot hold the cents. Make `takings` a `numeric`.
      - when: start
        lacks: insert into product_totals ... select | product_totals as | merge
        say: A trigger sees only later writes. Fill the table from the sales that exist.
      - lacks: trigger
        say: Add a trigger on `sales` that keeps the totals right.
      - tried: delete
        lacks: trigger ... delete ... on
        say: No trigger fires on a delete. Add that event.
      - tried: update
        lacks: trigger ... update ... on
        say: No trigger fires on an update. Add that event.
      - tried: update ... product =
        has: update of
        lacks: update of ... product ... on
        say: "`update of` does not list `product`, so the trigger does not fire for this write."
      - when: missing
        lacks: on conflict | merge | not found | exists | delete from product_totals | truncate
        say: A product's first sale has no row to update. Insert one, as `on conflict` can.
  - goal: Reading the totals does not read `sales`
    run: select * from product_totals
    plan: { lacks: on sales }
    advice: A view adds up the sales on every read. Store the totals in a table.
  - goal: The sales are kept
    keeps: select sale_no from sales
