title: Find the vessel with two sizes
hints:
  - The query makes one group for each vessel. What is true of a group that breaks the rule?
  - A vessel may have many rows. It may not have many different values of `seats`. `having` keeps only the groups that pass a test.
  - Add `having count(distinct seats) > 1` before the semicolon.
probes:
  - goal: It returns each vessel that has more than one number of seats, once
    run: "{{answer}}"
    sameAs: &expected select vessel from july_sailings group by vessel having min(seats) <> max(seats)
    advice:
      - when: columns
        say: Return only `vessel`.
  - goal: The query is also right on other rows
    run: "{{answer}}"
    sameAs: *expected
    data: july_sailings
    values: { seats: [120, 121, 80, 250] }
    advice:
      - when: extra
        has: having count
        lacks: distinct
        say: That counts sailings. Count the different values with `count(distinct seats)`.
      - lacks: seats
        say: Keep only the vessels that have more than one different value of `seats`.
      - when: repeated
        say: Return each vessel once.
