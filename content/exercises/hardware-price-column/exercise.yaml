title: Promote a key to a column
hints:
  - Add the column, fill it, and then make it `not null`. One price is a string, and one has a different key.
  - "`specs ->> 'price'` gives text, which `::numeric` converts. `specs - 'price'` gives the document without that key."
  - Set `price = coalesce(specs ->> 'price', specs ->> 'Price')::numeric` and `specs = specs - 'price' - 'Price'` in one update.
probes:
  - goal: Each product has its price, in a `numeric` column
    group: prices
    run: select sku, name, price, pg_typeof(price + 0) as type from products where sku in ('K-17', 'L-40', 'P-05', 'T-22')
    rows:
      - [K-17, Kettle, 24.50, numeric]
      - [L-40, Ladder, 89, numeric]
      - [P-05, Paint, 18.75, numeric]
      - [T-22, Torch, 9.99, numeric]
    advice:
      - when: 42883
        say: "`price` must be `numeric`."
      - has: real | float | double precision
        say: A float is not exact. Use `numeric` for money.
  - goal: "`specs` holds all but the price"
    group: prices
    run: select sku, specs from products where sku in ('K-17', 'L-40', 'P-05', 'T-22')
    sameAs: >-
      select * from (values ('K-17', '{"litres": 1.7, "watts": 3000}'::jsonb), ('L-40', '{"rungs": 8}'),
      ('P-05', '{"litres": 2.5, "finish": "matt"}'), ('T-22', '{"lumens": 400}')) as wanted (sku, specs)
    advice:
      - lacks: specs =
        say: A price in both places is a copy that can drift. Remove the key with `-`.
  - goal: A price of 0 or more is accepted
    changes: ["insert products (sku, name, specs, price)", update products (price)]
    values: { price: [0, 9.99, 450, -0.01, null], name: [Sample], specs: ["{}"] }
    advice:
      - when: 23514
        has: price > 0
        say: A price of 0 is allowed. Use `>=`.
    rules:
      - goal: A missing price is refused
        brokenBy: select * from products where price is null
        advice: "`price` must be `not null`. A check such as `price >= 0` lets NULL through."
      - goal: A negative price is refused
        brokenBy: select * from products where price < 0
        advice:
          - lacks: price >= 0
            say: Add `check (price >= 0)`.
