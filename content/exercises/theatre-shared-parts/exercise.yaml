title: Cast the plays
target: 3NF
brief: true
rows: optional
facts: select * from records
dependencies:
  - actor_no -> actor_name
  - part -> play
  - actor_no, part -> fee
hints:
  - Say it both ways. Can the fee go on the actor? Can it go on the part? Look at Nia, and at Viola.
  - You need actors, parts, and a junction table between them. The fee describes the link.
  - Create `castings (actor_no, part, fee)` with two foreign keys, `primary key (actor_no, part)` and `check (fee > 0)`. The play goes in `parts`.
probes:
  - goal: A fee of 0 is refused
    write: { fee: 0 }
    fails: 23
    group: fee
    advice: Add a check that the fee is more than 0.
  - goal: A negative fee is refused
    write: { fee: -5 }
    fails: 23
    group: fee
    advice: Add a check that the fee is more than 0.
  - goal: A fee of 1 is accepted
    write: { fee: 1 }
    advice: Any fee above 0 is fine.
  - goal: An actor can have two parts in one play, for the same fee
    add: { actor_no: 71, part: Feste, fee: 150 }
    advice:
      - when: 23505
        say: Only the actor and the part together must be unique. Remove that constraint, or change its columns.
