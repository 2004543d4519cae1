title: List each supplier once
hints:
  - Press Run and look at the result. How many times is Velo Trade there?
  - Two things are missing. One word in the query removes the copies, and two words in `create table` stop them from coming back.
  - Write `supplier text primary key`, and change `select supplier, phone` to `select distinct supplier, phone`.
probes:
  - goal: "`suppliers` holds each supplier once, with their phone number"
    group: key
    run: |
      select supplier, phone from suppliers
      where supplier in ('Velo Trade', 'Spokes Ltd', 'Hide & Co') or phone in ('Velo Trade', 'Spokes Ltd', 'Hide & Co')
    rows:
      - [Velo Trade, 01632 960201]
      - [Spokes Ltd, 01632 960455]
      - [Hide & Co, 01632 960738]
    advice:
      - when: columns
        say: An `insert` fills columns by position, not by name. Select them in the order that the table has them.
      - when: repeated
        lacks: distinct | group by
        say: Fill the table with `select distinct`, which keeps one copy of each row.
      - when: missing
        lacks: insert | as select
        say: Fill the table from `parts_sheet` with `insert ... select`.
  - goal: A second row for a supplier is refused
    group: key
    run: insert into suppliers (supplier, phone) values ('Velo Trade', '01632 960999')
    fails: 23
    advice:
      - lacks: primary key | unique
        say: Make `supplier` the primary key.
      - say: The key must be `supplier` alone, with no other column.
  - goal: A supplier with no parts yet is accepted
    run: insert into suppliers (supplier, phone) values ('Quay Cycle Works', '01632 960317')
    advice:
      - when: 23502
        say: The table needs only `supplier` and `phone`.
