title: Find the captain on two vessels
hints:
  - Write the rule with an arrow first. What must you know to be sure of the vessel?
  - The rule is `captain, sails_on → vessel`. Group by everything on the left, and count the different values on the right.
  - Add `group by captain, sails_on` and `having count(distinct vessel) > 1`.
probes:
  - goal: It returns each captain and day with more than one vessel, once
    run: "{{answer}}"
    sameAs: &expected select captain, sails_on from july_sailings group by 1, 2 having min(vessel) <> max(vessel)
    advice:
      - when: columns
        say: Return `captain` and then `sails_on`.
  - goal: The query is also right on other rows
    run: "{{answer}}"
    sameAs: *expected
    data: july_sailings
    values: { sails_on: [2026-07-01, 2026-07-02, 2026-07-09], captain: [Moira, Idris, Callum] }
    tries: 36
    advice:
      - when: extra
        has: having count
        lacks: distinct
        say: That counts sailings. Count the different vessels with `count(distinct vessel)`.
      - lacks: vessel
        say: The rule is about `vessel`. Compare the vessels of each captain and day.
      - when: repeated
        say: Return each captain and day once.
