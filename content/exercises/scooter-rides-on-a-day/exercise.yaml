title: Make the daily report use an index
probes:
  - goal: It returns the rides of that day
    group: answer
    run: "{{answer}}"
    sameAs: &expected select ride_id, minutes from rides where started_at::date = '2026-02-14'
    advice:
      - when: columns
        say: Return `ride_id` and then `minutes`.
  - goal: The query is also right at the edges of the day
    group: answer
    run: "{{answer}}"
    sameAs: *expected
    data: rides
    values:
      started_at:
        - 2026-02-14 00:00
        - 2026-02-14 12:00
        - 2026-02-14 23:59:59.999999
        - 2026-02-15 00:00
        - 2026-02-13 23:59:59.999999
        - 2025-02-14 12:00
        - 2026-03-14 12:00
    advice:
      - when: extra
        has: between
        say: "`between` includes both ends, and the second midnight belongs to the next day. Use `>=` and `<`."
      - when: missing
        say: The day starts at its first midnight, and includes every instant before the next.
  - goal: It finds them through an index
    group: answer
    run: "{{answer}}"
    plan: { has: "Index Cond:", lacks: Seq Scan on rides }
    advice:
      - has: "started_at:: | (started_at | from started_at | , started_at)"
        say: An index serves only the expression that it holds. Compare the bare column with a range, or index that same expression.
hints:
  - The index holds times. The query asks about a date that is worked out from each one.
  - Leave `started_at` bare, and compare it with the start of the day and the start of the next. `between` includes both ends, which is one too many.
  - Use `where started_at >= '2026-02-14' and started_at < '2026-02-15'`, and take `explain` off before you check.
