title: Correct a ledger without rewriting it
hints:
  - What would you add, so that the card's amounts sum to 29.50? For the second part, a trigger that raises an error undoes the statement that fired it.
  - The function needs one line, `raise exception 'card_events is append-only';`. A `truncate` fires only triggers that are `for each statement`.
  - Insert an event of 85.00 and one of -8.50. Then create the trigger `before update or delete or truncate on card_events for each statement`.
probes:
  - goal: The balance of `GC-204` is 29.50
    group: events
    run: select sum(amount) as balance from card_events where card = 'GC-204'
    rows: [29.50]
  - goal: The first four events are unchanged
    group: events
    keeps: card_events
    advice: Leave the mistake on record, and add an event that cancels it.
  - goal: A new event is stored
    each: { amount: [-5, 20] }
    given: insert into card_events values (9001, 'GC-377', 'spent', {{amount}})
    run: select amount from card_events where event_no = 9001
    sameAs: select {{amount}} as amount
    advice:
      - when: P0
        has: trigger ... insert ... on
        say: The trigger must not refuse an insert.
  - goal: An update is refused
    group: change
    each:
      change: [amount = -8.50, kind = 'gift', card = 'GC-377', event_no = 9001]
    run: update card_events set {{change}} where event_no = 4
    fails: &refusals [P0, 0A, 22, 23, 42501, 42809, 45, 55]
    advice:
      - lacks: raise | assert
        say: Raise an exception in a trigger, so that whoever tries is told.
      - has: raise notice | raise warning
        lacks: raise exception
        say: Only `raise exception` stops a statement.
      - has: update of
        say: "`update of` fires only for the columns that it lists. Refuse every update."
      - lacks: trigger ... update ... on
        say: No trigger fires on an update. Add that event.
  - goal: A delete is refused
    group: change
    each: { event: [1, 3, 4, (select max(event_no) from card_events)] }
    run: delete from card_events where event_no = {{event}}
    fails: *refusals
    advice:
      - lacks: trigger ... delete ... on
        say: No trigger fires on a delete. Add that event.
  - goal: A truncate is refused
    group: change
    run: truncate card_events
    fails: *refusals
    advice:
      - lacks: trigger ... truncate ... on
        say: Add a trigger `before truncate`, `for each statement`.
