title: Find the stays that the query lost
probes:
  - goal: It returns every stay that Campfinder did not book
    run: "{{answer}}"
    sameAs: &expected select stay_no from stays except select stay_no from stays where agent = 'Campfinder'
    advice:
      - when: columns
        say: Return only `stay_no`.
  - goal: The query is also right with other stays and other agents
    run: "{{answer}}"
    sameAs: *expected
    data: [units, stays]
    values: { agent: [Campfinder, null, Wild Weeks, Tent Trips, Campfinder Plus] }
    advice:
      - has: "= null | <> null"
        say: A comparison with NULL is never true. Write `is null`.
      - has: "'Wild Weeks'"
        say: There may be other agents. Name only Campfinder in the query.
      - when: missing
        lacks: is null | distinct from | coalesce | except | not exists | is not true | stay_no not in
        say: Where `agent` is NULL, comparing it with Campfinder is unknown, so those rows need a test of their own.
hints:
  - Run the query, and compare its result with the table. What do the missing stays have in common?
  - Their `agent` is NULL, so the comparison is unknown and `where` drops them. `agent = null` is unknown too.
  - Add `or agent is null`, or replace `<>` with `is distinct from`.
