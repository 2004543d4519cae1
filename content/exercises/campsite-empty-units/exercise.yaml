title: Find the units that nobody has booked
probes:
  - goal: It returns the units that have no stay
    run: "{{answer}}"
    sameAs: &expected select unit from units except select unit from stays
    advice:
      - when: columns
        say: Return only `unit`.
  - goal: The query is also right with other units and other stays
    run: "{{answer}}"
    sameAs: *expected
    data: [units, stays]
    advice:
      - when: missing
        has: not in
        lacks: is not null
        say: "`not in` is never true when its list holds a NULL. Leave the NULLs out of the list, or use `not exists`."
      - when: extra
        has: agent is null
        say: A real stay may have no agent. Test a column that every stay fills, such as `stay_no`.
      - when: missing
        has: join
        lacks: left | right | full | except | not
        say: A plain join keeps only the units that have a stay. A left join keeps the others too.
hints:
  - You want the rows of `units` that have no partner in `stays`. Which kind of join keeps those?
  - After a `left join` from `units`, a unit with no stay has NULL in every column that comes from `stays`. Test one that a real stay always fills.
  - Select `unit` `from units left join stays using (unit)`, and keep the rows `where stay_no is null`.
