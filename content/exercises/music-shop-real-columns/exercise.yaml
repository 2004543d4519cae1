title: Turn the attributes into columns
target: 3NF
facts: |
  select serial_no,
         max(value) filter (where attribute = 'model') as model,
         (max(value) filter (where attribute in ('price', 'prise')))::numeric as price,
         max(value) filter (where attribute = 'finish') as finish
  from stock_facts
  group by serial_no
dependencies:
  - serial_no -> model, price, finish
probes:
  - goal: Prices are numbers that can be added up
    numeric: price
    advice: Give the price a type such as `numeric(8, 2)`. `sum` does not accept text.
  - goal: A negative price is refused
    write: { price: -1 }
    fails: 23
    advice: Add a check on the price.
  - goal: A missing price is refused
    write: { price: null }
    fails: 23
    advice: Make the price `not null`.
  - goal: Two of the same model can have the same price and finish
    add: { serial_no: G-33, model: Parlour guitar, price: 380, finish: satin }
    advice:
      - when: 23505
        say: Only the serial number identifies an instrument. Remove that constraint, or change its columns.
hints:
  - "`select distinct attribute from stock_facts` shows the columns that you need, and the misspelling."
  - Create one table with a row for each serial number. Fill it by grouping on `serial_no`, with one `max(value) filter (...)` for each column.
  - The price is `(max(value) filter (where attribute in ('price', 'prise')))::numeric`. Declare it `numeric(8, 2) not null check (price >= 0)`, and let `finish` be NULL.
