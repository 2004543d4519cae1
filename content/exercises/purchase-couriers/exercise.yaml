title: Store each phone number once (3NF)
target: 3NF
facts: select * from purchase_sheet
dependencies:
  - purchase_no -> buyer, courier
  - courier -> courier_phone
  - sku -> product, list_price
  - purchase_no, sku -> price_paid, quantity
hints:
  - In which table does a column outside the key decide another?
  - "`courier` decides `courier_phone`, so the two make a table. A purchase must still say which courier took it."
  - Create `couriers (courier text primary key, courier_phone text not null)` first, and fill it with `select distinct`. Take the phone out of `purchases` and its insert, and add `references couriers` to its `courier`.
probes:
  - goal: Two products can have the same name, even at one price
    add: { sku: MAT-5, product: Mat, list_price: 28.00 }
    advice:
      - when: 23505
        say: Names can repeat, so only the SKU identifies a product. Remove that constraint, or change its columns.
