title: Find the invoices with a line over 100
hints:
  - A line's value is its quantity times its product's price. The price is in `products`, so that table must be joined in.
  - The lines and the products share `sku`. After the join, keep the rows `where quantity * unit_price > 100`.
  - Add `join products using (sku)` and the `where`. Write `select distinct`, or an invoice with two big lines comes out twice.
probes:
  - goal: It returns the invoices that have a line over 100
    run: "{{answer}}"
    sameAs: &expected |
      select invoice_no from invoice_lines join products using (sku)
      group by invoice_no having max(quantity * unit_price) > 100
    advice:
      - when: columns
        say: Return only `invoice_no`.
  - goal: The query is also right on other rows
    run: "{{answer}}"
    sameAs: *expected
    data: [products, invoices, invoice_lines]
    values: { unit_price: [25, 100, 100.01, 50.25, 4.50, 129], quantity: [1, 2, 4, 30] }
    tries: 40
    advice:
      - lacks: products
        say: The price is in `products`. Join that table.
      - when: repeated
        lacks: select distinct | group by
        say: Use `select distinct`.
      - when: extra
        has: ">= 100"
        say: A line of exactly 100 is not more than 100. Use `>`.
      - when: extra
        has: sum(
        say: Test each line alone. Do not add lines together.
      - lacks: quantity
        say: A line is worth `quantity * unit_price`.
