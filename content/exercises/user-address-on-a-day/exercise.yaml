title: Where did the parcels go?
hints:
  - "First throw away the rows that cannot be the answer: those for billing, and those that began after the day."
  - Of the rows that are left, each user needs the newest. `distinct on (email)` keeps the first row for each email, and `order by` says which is first.
  - Begin `select distinct on (email) email, city`. End with `where purpose = 'shipping' and since <= '2025-12-01' order by email, since desc`.
probes:
  - goal: It returns each user's shipping city on that day
    run: "{{answer}}"
    sameAs: &expected |
      select email, city from address_uses u join addresses using (address_no)
      where purpose = 'shipping' and since = (
        select max(since) from address_uses where email = u.email and purpose = 'shipping' and since < '2025-12-02')
    advice:
      - when: columns
        say: Return `email` and then `city`.
  - goal: The query is also right on other rows, such as a move on that day or the next
    run: "{{answer}}"
    sameAs: *expected
    data: [users, addresses, address_uses]
    values:
      since: [2024-02-01, 2025-11-30, 2025-12-01, 2025-12-02]
      purpose: [shipping, billing]
    tries: 36
    advice:
      - lacks: "'shipping'"
        say: Use only the rows whose `purpose` is `'shipping'`.
      - lacks: "'2025-12-01' | '2025-12-02' | 2025"
        say: Leave out the addresses that began after the day.
      - has: since < '2025-12-01' | since < date '2025-12-01'
        say: An address applies on its `since` date too. Use `<=`.
      - has: status
        when: missing
        say: The status does not matter here.
