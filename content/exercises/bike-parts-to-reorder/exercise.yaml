title: Who do we ring?
hints:
  - The query already finds the right parts. Which table holds the phone numbers?
  - Put a `join` between `from` and `where`. The column that both tables have is `supplier`.
  - Add `join suppliers on suppliers.supplier = parts.supplier` after `from parts`, and add `phone` after `part_code`.
probes:
  - goal: It returns the code and phone number for each part with fewer than 5 in stock
    run: "{{answer}}"
    sameAs: &expected select part_code, phone from parts join suppliers using (supplier) where in_stock <= 4
    advice:
      - when: columns
        lacks: suppliers
        say: The phone number is in `suppliers`. Join that table, and select `phone` too.
      - when: columns
        say: Select `part_code` and then `phone`.
  - goal: The query is also right when the stock and the phone numbers change
    run: "{{answer}}"
    sameAs: *expected
    data: [suppliers, parts]
    values: { in_stock: [4, 5, 0, 6, 40] }
    advice:
      - has: in_stock <= 5
        say: A part with exactly 5 does not have fewer than 5. Use `<`.
      - lacks: in_stock
        say: Choose the parts by `in_stock`, so that the query follows the table.
      - when: [extra, repeated]
        has: suppliers
        lacks: supplier = | using | natural
        say: Each part is paired with every supplier. Join the tables where their `supplier` columns match.
