title: Stop the double bookings
hints:
  - You found three candidate keys. How many of them does Postgres know about?
  - Each of the other two needs a `unique` constraint of its own. One constraint over all three columns refuses only a row that matches in all three.
  - Write `alter table spa_bookings add unique (therapist, starts_at);`, and the same again for `cabin`.
probes:
  - goal: The bookings are kept
    keeps: spa_bookings
    advice: The rows are right as they are. Change the constraints to fit them.
  - goal: Any booking that is not a double booking is accepted
    group: keys
    changes: ["insert spa_bookings (starts_at, therapist, cabin, treatment)", update spa_bookings]
    values:
      starts_at: [2026-05-09 10:00, 2026-05-09 11:00, 2026-05-09 13:00, 2026-05-10 10:00]
      therapist: [Noor, Theo, Asha]
      cabin: [Birch, Cedar, Alder]
      treatment: [Massage, Facial]
    advice:
      - when: [23505, 23P01]
        say: That constraint is too strict. Each should cover the whole of one candidate key.
    rules:
      - goal: A therapist cannot have two bookings at one time
        group: keys
        brokenBy: select therapist, starts_at from spa_bookings group by 1, 2 having count(*) > 1
        advice: The therapist and the time must be unique together, with no other column.
      - goal: A cabin cannot have two bookings at one time
        group: keys
        brokenBy: select cabin, starts_at from spa_bookings group by 1, 2 having count(*) > 1
        advice: The cabin and the time must be unique together, with no other column.
