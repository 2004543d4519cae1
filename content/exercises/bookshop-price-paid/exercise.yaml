title: Keep the price that was paid
hints:
  - Add the column, backfill it, and only then make it `not null`. A default cannot read another table, so new sales need a trigger.
  - Use a `before insert` trigger on `sales`. Nothing should fire on an update, or on `books`.
  - In the function, write `new.price_paid := coalesce(new.price_paid, (select price from books where book_no = new.book_no));`, then `return new`.
probes:
  - goal: The existing sales have their book's price
    group: price
    run: select sale_no, book_no, price_paid from sales where sale_no in (501, 502, 503)
    rows: [[501, 1, 12], [502, 2, 8.50], [503, 1, 12]]
    advice:
      - when: 42703
        lacks: price_paid
        say: Add the column `price_paid` to `sales`.
      - lacks: update sales
        say: Fill the column from `books`, with an `update`.
      - has: "* quantity | quantity * | * s.quantity"
        say: "`price_paid` is the price of one copy."
  - goal: A new sale takes the price of its moment, and no later change moves it
    group: price
    run: select sale_no, price_paid from sales
    sameAs: |
      select s.sale_no, coalesce(earlier.price_paid, b.price) as price_paid
      from sales s join books b using (book_no) left join {{old.sales}} earlier using (sale_no)
    changes:
      - insert sales (sale_no, book_no, quantity)
      - update sales (quantity)
      - insert books
      - update books (price)
    values: { price: [17.25, 3, 140.99, 0.99], quantity: [3, 1, 2] }
    tries: 30
    advice:
      - when: [different, 23502]
        tried: insert into sales
        lacks: trigger ... before ... insert
        say: Set `new.price_paid` in a `before insert` trigger.
      - tried: update books
        say: The price paid is a fact about the sale. It must not follow the book's price.
      - tried: update sales
        when: different
        say: Look up the price when a sale is inserted, and never when it is updated.
  - goal: A sale that gives a price keeps it
    group: price
    each: { price: [14.99, 25, 0] }
    given: insert into sales (sale_no, book_no, quantity, price_paid) values (9001, 3, 1, {{price}})
    run: select price_paid from sales where sale_no = 9001
    sameAs: select {{price}} as price_paid
    advice:
      - when: different
        say: Look the price up only when `new.price_paid` is NULL.
  - goal: Setting `price_paid` to NULL is refused
    run: update sales set price_paid = null where sale_no = 501
    fails: [23, P0]
    advice:
      - lacks: not null
        say: Make the column `not null`, after you fill it.
