title: Give each column its type
probes:
  - goal: The money is exact, and `arrived_on` is a date
    group: types
    run: select pg_typeof(cost + 0.0) as cost, pg_typeof(carriage + 0.0) as carriage, pg_typeof(arrived_on + 0) as arrived_on from deliveries limit 1
    rows: [[numeric, numeric, date]]
    advice:
      - when: [different, broken]
        say: "`cost` and `carriage` must both be `numeric`, and `arrived_on` must be a `date`."
  - goal: Every amount is kept, to the penny
    group: types
    run: select delivery_no, cost, carriage from deliveries where delivery_no <= 3
    rows:
      - [1, 96.4, 4.1]
      - [2, 1250, 8.2]
      - [3, 310.75, 0.1]
  - goal: Both columns can hold pence
    group: types
    run: update deliveries set cost = 96.45, carriage = 4.15 where delivery_no = 1 returning cost, carriage
    rows: [[96.45, 4.15]]
    advice: Each amount needs two decimal places.
  - goal: Every date means the same day
    group: types
    run: select delivery_no, arrived_on from deliveries where delivery_no <= 3
    rows:
      - [1, 2026-02-03]
      - [2, 2026-02-11]
      - [3, 2026-03-02]
    advice:
      - when: different
        lacks: "'DD/MM/YYYY'"
        say: The old values have the day first. Read them with `to_date` and `'DD/MM/YYYY'`.
  - goal: The phones keep every digit
    run: select delivery_no, dairy_phone::text from deliveries where delivery_no <= 3
    rows:
      - [1, "01632960114"]
      - [2, "01632960587"]
      - [3, "01632960114"]
    advice:
      - when: different
        has: dairy_phone ... bigint | dairy_phone ... integer | dairy_phone ... int
        say: A number drops its leading zero. Leave the phone as text.
hints:
  - Three columns need a new type. One looks like a number and is not.
  - Use `alter table deliveries alter ... type ... using ...`. `replace(cost, '£', '')` removes the sign, and the comma must go too.
  - For the cost, use `numeric(8, 2) using replace(replace(cost, '£', ''), ',', '')::numeric`. For the date, `date using to_date(arrived_on, 'DD/MM/YYYY')`. `carriage` needs no `using`.
