title: Drop the indexes that earn nothing
probes:
  - goal: "`rides` has at most four indexes"
    run: select greatest(count(*) - 4, 0) as indexes_too_many from pg_index where indrelid = 'rides'::regclass
    rows: [0]
    advice: Drop those that no query and no rule needs.
  - goal: A rider's recent rides are found by one index
    each: { rider: [42, 7], since: [2026-02-20, 2026-01-20] }
    run: select * from rides where rider_id = {{rider}} and started_at >= '{{since}}'
    plan: { has: "Index Cond:", lacks: [Seq Scan on rides, "Filter:", BitmapAnd] }
    advice: One index must hold `rider_id` and then `started_at`, for every row.
  - goal: A scooter's rides are found by an index
    each: { scooter: [7, 410] }
    run: select * from rides where scooter_id = {{scooter}}
    plan: { has: "Index Cond:", lacks: Seq Scan on rides }
    advice: An index must start with `scooter_id`, and hold every row.
  - goal: A repeated ride number is refused
    run: insert into rides values (1, 1, 1, '2026-06-01', 5, 'P-90001')
    fails: 23
    advice: "`ride_id` must stay unique by itself."
  - goal: A repeated payment is refused
    run: insert into rides values (90001, 1, 1, '2026-06-01', 5, 'P-1')
    fails: 23
    advice: "`payment_ref` must stay unique by itself. A unique index is a rule, even if no query reads it."
hints:
  - For each index, name the query or the rule that needs it. Four have neither.
  - One repeats the primary key, one is the start of a wider index, and two serve no listed query.
  - Keep `rides_pkey`, `by_rider_time`, `by_scooter` and `one_ride_per_payment`. Remove each of the others with `drop index`.
