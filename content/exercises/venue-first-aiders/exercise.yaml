title: Close the gap for write skew
probes:
  - goal: It refuses to work unless its transaction is serializable
    group: procedure
    each: { level: [read committed, repeatable read, read uncommitted] }
    given: |
      set transaction isolation level {{level}};
      insert into first_aiders values (901, 'Dara'), (901, 'Femi')
    run: call stand_down(901, 'Dara')
    fails: &refusals [P0, 0A, 22, 23, 25, 40, 45, 55]
    advice:
      - lacks: "'transaction_isolation' | transaction_isolation"
        say: Test `current_setting('transaction_isolation')`, and raise an exception.
      - tried: repeatable read
        say: That level allows write skew too. Accept only `serializable`.
  - goal: It removes that person from that gig, and nothing else
    group: procedure
    each: { gig: [901, 902], who: [Dara, Femi] }
    given: |
      set transaction isolation level serializable;
      insert into first_aiders values (901, 'Dara'), (901, 'Femi'), (902, 'Dara'), (902, 'Femi'), (902, 'Daran'), (903, 'Femi');
      call stand_down(gig => {{gig}}, who => '{{who}}')
    run: select gig_id, name from first_aiders where gig_id > 900
    sameAs: |
      values (901, 'Dara'), (901, 'Femi'), (902, 'Dara'), (902, 'Femi'), (902, 'Daran'), (903, 'Femi')
      except select {{gig}}, '{{who}}'
    advice:
      - when: missing
        say: Delete only that person at that gig.
      - when: 42883
        say: Keep the procedure's name, and its parameters `gig` and `who`.
  - goal: The last first-aider at a gig cannot stand down
    group: procedure
    given: |
      set transaction isolation level serializable;
      insert into first_aiders values (901, 'Dara'), (902, 'Dara'), (902, 'Gus')
    run: call stand_down(901, 'Dara')
    fails: *refusals
    advice: Raise an exception unless someone else is at the same gig.
  - goal: It does nothing for a person who is not at that gig
    group: procedure
    given: |
      set transaction isolation level serializable;
      insert into first_aiders values (901, 'Dara'), (902, 'Dara'), (902, 'Gus')
    run: call stand_down(901, 'Gus'); select gig_id, name from first_aiders where gig_id > 900
    rows: [[901, Dara], [902, Dara], [902, Gus]]
    advice:
      - when: P0
        say: Gus is not the last first-aider at that gig, since he is not at it. Look for someone other than `who`.
hints:
  - "Add a second `if`, for the level. Then read the first one again: whom does it count?"
  - "`current_setting('transaction_isolation')` gives the level in lower case. The test for a colleague must look at this gig only."
  - Start with `if current_setting('transaction_isolation') <> 'serializable' then raise exception 'Use a serializable transaction'; end if;`. Add `gig_id = gig and` to the other test.
