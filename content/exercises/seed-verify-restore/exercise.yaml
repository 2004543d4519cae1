title: Find what the restore got wrong
probes:
  - goal: It finds the missing, extra and changed packets
    run: "{{answer}}"
    sameAs: &expected |
      select packet_no from packets p full join restored r using (packet_no)
      where (p.variety, p.seeds, p.donor) is distinct from (r.variety, r.seeds, r.donor)
    advice:
      - when: columns
        say: Return only `packet_no`.
  - goal: The query is also right on other rows
    run: "{{answer}}"
    sameAs: *expected
    data: [packets, restored]
    values:
      packet_no: [1, 2, 3]
      variety, seeds, donor:
        - [Carlin pea, 120, null]
        - [Carlin pea, 120, Hal]
        - [Carlin pea, 120, ""]
        - [Carlin pea, 0, null]
        - [carlin pea, 120, null]
        - [Carlin pea, 120, Uma]
    tries: 50
    advice:
      - when: repeated
        say: A changed packet is found from both sides. List it once.
      - when: missing
        has: "donor <> | donor !="
        say: "`<>` is unknown when a donor is NULL. Compare with `is distinct from`."
      - when: missing
        has: left ... join
        lacks: union | full
        say: A packet may be in only `packets`, or in only `restored`. Look both ways.
hints:
  - A row can be missing, extra or changed. `<>` will not notice a value that has become NULL.
  - This is the drift detector again, on rows. Use `except` on whole rows, in both directions.
  - One half is `select packet_no from (select * from packets except select * from restored) as lost`. Swap the tables for the other, and combine them with `union`.
