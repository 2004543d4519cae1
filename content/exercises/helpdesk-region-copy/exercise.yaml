title: Copy a column from the parent
hints:
  - Writes to two tables can spoil this copy, so both need looking after.
  - On `tickets`, use a `before insert or update` trigger that sets `new.region` and ends with `return new`.
  - On `clients`, use an `after update` trigger that runs `update tickets set region = new.region where client_no = new.client_no`.
probes:
  - goal: The copy is right after writes to `tickets`
    group: copy
    run: &copy select ticket_no, region from tickets
    sameAs: &source select ticket_no, c.region from tickets join clients c using (client_no)
    changes:
      [
        "insert tickets (ticket_no, client_no, subject)",
        "insert tickets (ticket_no, client_no, subject, region)",
        update tickets,
      ]
    values: { tickets.region: [West, null, North] }
    tries: 36
    advice:
      - tried: insert
        lacks: trigger ... insert ... on tickets
        say: No trigger fires when a ticket is inserted. Add one.
      - tried: update
        lacks: trigger ... update ... on tickets
        say: No trigger fires when a ticket is updated. Add that event.
      - tried: update ... set region
        has: update of ... on tickets
        lacks: update of ... region ... on tickets
        say: "`update of` does not list `region`, so the trigger does not fire for this write."
      - when: different
        has: new.region is null | coalesce(new.region
        say: A region that is given may be wrong. Always look it up.
  - goal: The copy is right after a client moves
    group: copy
    run: *copy
    sameAs: *source
    changes: [update clients, "insert tickets (ticket_no, client_no, subject)"]
    values: { region: [East, West, North] }
    tries: 20
    advice:
      - lacks: on clients | on update cascade
        say: A change to `clients` must reach that client's tickets. Add a trigger there.
      - when: different
        has: before update ... on clients
        say: In a `before` trigger, `clients` still holds the old region, and any lookup reads that. Use `after`.
  - goal: A client's move takes effect
    group: copy
    run: update clients set region = 'Coast' where client_no = 1 returning region
    rows: [Coast]
  - goal: The clients and tickets are kept
    keeps: [select client_no from clients, select ticket_no from tickets]
  - goal: Reading the copy does not read `clients`
    run: select region from tickets
    plan: { lacks: on clients }
    advice: Keep the copy stored in the table `tickets`.
