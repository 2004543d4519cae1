title: Put each price where it belongs (2NF)
target: 2NF
facts: select * from purchase_sheet
dependencies:
  - purchase_no -> buyer, courier
  - courier -> courier_phone
  - sku -> product, list_price
  - purchase_no, sku -> price_paid, quantity
hints:
  - Take each column that is left. Would you know it from the purchase number alone, or do you need the SKU as well?
  - The purchase number gives the buyer, the courier and so the phone. The price paid and the quantity need both halves of the key. That makes two more tables.
  - Create `purchases (purchase_no, buyer, courier, courier_phone)` and fill it with `select distinct`. Then create `purchase_lines (purchase_no, sku, price_paid, quantity)`, with `primary key (purchase_no, sku)` and `references` on each of those two.
probes:
  - goal: Two products can have the same name, even at one price
    add: { sku: MAT-5, product: Mat, list_price: 28.00 }
    advice:
      - when: 23505
        say: Names can repeat, so only the SKU identifies a product. Remove that constraint, or change its columns.
