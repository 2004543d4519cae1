title: Count the places left
hints:
  - Places left is `places`, less the number of enrolments. What should THU-A show?
  - A plain join drops a class with no enrolments. A left join keeps it, as one row with NULLs.
  - Select `class_code, places - count(swimmer_no)` from `classes left join enrolments using (class_code)`, and group by the class.
probes:
  - goal: Every class is listed, with its places left
    run: "{{answer}}"
    sameAs: &expected select class_code, places - (select count(*) from enrolments e where e.class_code = c.class_code) as places_left from classes c
    advice:
      - when: columns
        say: Return the class's code and then its places left.
  - goal: The query is also right when classes fill up or empty
    run: "{{answer}}"
    sameAs: *expected
    data: [swimmers, classes, enrolments]
    values: { swimmers.swimmer_no: [41, 42, 44], places: [3, 4, 6] }
    advice:
      - lacks: enrolments
        say: Work the numbers out from `classes` and `enrolments`.
      - when: missing
        has: join
        lacks: left | right | full | union
        say: A plain join drops a class that nobody has joined. A left join keeps it.
      - when: different
        has: count(*) ... from classes ... left ... join enrolments
        say: "`count(*)` counts the row of NULLs that a left join makes. Count `swimmer_no`."
