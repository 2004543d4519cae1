title: Refuse impossible numbers
hints:
  - The starter guards the quantity, but look at which quantities it lets in. The price has no guard at all.
  - A quantity must be more than 0. A price may be 0, so it must be 0 or more, which is written `>= 0`.
  - Change `>=` to `>`, and add `alter table products add check (unit_price >= 0);`.
probes:
  - goal: The rows are kept as they are
    keeps: [products, invoice_lines]
  - goal: A free product and a large order are accepted
    changes:
      [insert invoice_lines, update invoice_lines, insert products, update products (unit_price)]
    values:
      quantity: [1, 0, -2, 5000, 2000000]
      unit_price: [0, -0.01, -5, 0.01, 999999.99]
      product_name: [Paper bag]
    fails: 23514
    tries: 80
    advice:
      - when: 23514
        has: unit_price > 0
        say: A price of 0 is allowed. Use `>=`.
    rules:
      - goal: A quantity below 1 is refused
        brokenBy: select * from invoice_lines where quantity < 1
        advice:
          - has: quantity >= 0
            lacks: quantity > 0 | quantity >= 1
            say: "`quantity >= 0` is true for 0. Use `>`."
          - lacks: check ... quantity
            say: Add a check on `invoice_lines.quantity`.
      - goal: A negative price is refused
        brokenBy: select * from products where unit_price < 0
        advice:
          - lacks: check ... unit_price
            say: Add a check on `products.unit_price`.
