title: Let Postgres work out the miles
probes:
  - goal: Every hire is kept, and the wrong distance is not fixed by changing a reading
    keeps:
      - select hire_no, plate from hires
      - select hire_no, miles_out, miles_in from hires where hire_no = 502
  - goal: The distance is right today, after a correction, and in a new hire
    group: distance
    run: select hire_no, miles_driven from hires
    sameAs: select hire_no, miles_in - miles_out as miles_driven from hires
    changes: ["insert hires (hire_no, plate, miles_out, miles_in)", update hires]
    values: { miles_out: [3000, 9032, 0], miles_in: [41000, 41250, 60000] }
    tries: 24
    advice:
      - when: 42703
        lacks: add ... miles_driven
        say: "`miles_driven` must still be a column of `hires`."
      - when: start
        has: miles_out - miles_in
        say: Subtract `miles_out` from `miles_in`.
      - when: [start, different, refused]
        lacks: generated | trigger | view
        say: A typed value can go wrong again. Make the column `generated always as (...) stored`.
  - goal: A distance that is typed by hand is refused or corrected
    group: distance
    given: do $$ begin update hires set miles_driven = 1 where hire_no = 503; exception when others then null; end $$
    run: select hire_no, miles_driven from hires where hire_no = 503
    sameAs: select hire_no, miles_in - miles_out as miles_driven from hires where hire_no = 503
    advice:
      - has: update of
        say: "`update of` fires only for the columns that it lists. Fire on every update."
hints:
  - "`miles_driven` follows from two other columns. Correcting today's rows would not stop it going wrong tomorrow."
  - Drop the column, then add it again as a generated column. That takes two `alter table` statements.
  - After `alter table hires drop column miles_driven;`, write `alter table hires add column miles_driven integer generated always as (...) stored;` with the subtraction in the brackets.
