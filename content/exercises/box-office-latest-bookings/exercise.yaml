title: An index in place of a copy
hints:
  - Run the query. The plan walks back through the bookings of every show, and filters them. What order would put the ten rows side by side?
  - An index can have two columns. It is sorted by the first, and within that by the second.
  - Put the column that is tested with `=` first, and the column of the `order by` second.
probes:
  - goal: Show 7's latest bookings come straight from an index
    group: index
    run: select booking_no, name, booked_at from bookings join customers using (customer_no) where show_no = 7 order by booked_at desc limit 10
    plan: { has: "Index Cond: (show_no = 7)", lacks: Sort }
    advice:
      - lacks: create ... index
        say: Create an index on `bookings`.
      - has: index ... nulls last
        say: The query's `desc` puts NULLs first, so an index with `desc nulls last` does not match its order.
      - lacks: index ... show_no ... booked_at
        say: The index needs the column that filters, and after it the column that orders.
  - goal: So do any other show's
    group: index
    given: insert into bookings select 90000 + i, 1, 99, timestamp '2024-01-01' + i * interval '1 hour', 1 from generate_series(1, 200) as i; analyze bookings
    run: select booking_no, booked_at from bookings where show_no = 99 order by booked_at desc limit 10
    plan: { has: "Index Cond: (show_no = 99)", lacks: Sort }
    advice:
      - has: index ... where
        say: An index with a `where` leaves rows out. Index the bookings of every show.
  - goal: The index keeps each show's bookings together
    group: index
    run: select count(*) > 0 as starts_with_show_no from pg_index where indrelid = 'bookings'::regclass and pg_get_indexdef(indexrelid, 1, true) = 'show_no'
    rows: [true]
    advice: Put `show_no` first in the index. Otherwise the shows are mixed, and a quiet show's bookings are far apart.
  - goal: The bookings are kept as they are
    keeps: bookings
