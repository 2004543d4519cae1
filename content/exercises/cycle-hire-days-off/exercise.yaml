title: Ask the star a question
hints:
  - Start from `ride_facts`. Which dimension knows the district, and which knows about days off?
  - Join both dimensions. Filter by a column of `day_dim`, and group by a column of `station_dim`.
  - Select `district, count(*), sum(minutes)`, with `where is_day_off` and `group by district`.
probes:
  - goal: It gives each district's rides and minutes on days off
    run: "{{answer}}"
    sameAs: &expected |
      select district, count(*) as rides, sum(minutes) as minutes
      from ride_facts join station_dim using (station_no)
      where day in (select day from day_dim where is_day_off) group by district
    advice:
      - when: columns
        say: Return the district, then the number of rides, then their minutes.
  - goal: The query is also right on other rows
    run: "{{answer}}"
    sameAs: *expected
    data: [station_dim, day_dim, ride_facts]
    values:
      district: [Harbour, Old Town, Campus]
      day, weekday, is_day_off:
        - [2025-05-23, Friday, false]
        - [2025-05-24, Saturday, true]
        - [2025-05-26, Monday, true]
        - [2025-06-02, Monday, false]
        - [2025-12-25, Thursday, true]
    advice:
      - lacks: is_day_off
        say: A public holiday can be any day of the week. Filter by `is_day_off`.
      - has: sum(distinct
        say: "`sum(distinct ...)` counts two rides of the same length as one."
      - has: group by ... station
        lacks: group by district | group by 1
        say: A district may have several stations. Group by the district alone.
