title: Give the entries their rules
probes:
  - goal: All four entries are kept, and fixed
    run: select entry_no, runner, race, bib, fee from entries where entry_no <= 4
    rows:
      - [1, Ana Reyes, Park, 101, 12]
      - [2, Tom Whyte, River, 102, 18]
      - [3, Li Na, Park, 103, 12]
      - [4, Sam Doyle, Park, null, 12]
    advice:
      - when: missing
        say: Update the two wrong rows. Do not delete them.
      - lacks: update entries
        say: Fix the two wrong rows with `update`.
  - goal: A free entry, a missing bib, a bib from another race and a new race are accepted
    given: insert into races values ('Lakeside', 8)
    changes: [insert entries, update entries, delete races]
    values:
      runner: [Ana Reyes, Eve Lund, null]
      entries.race: [Park, River, Lakeside, Moon, null]
      bib: [101, 109, null]
      fee: [12, 0, -0.01, null]
    tries: 120
    advice:
      - when: 23514
        tried: "'Lakeside'"
        has: check ... 'Park'
        say: Use a foreign key to `races`, and not a list of their names.
      - when: 23514
        has: fee > 0
        say: A fee of 0 is allowed. Use `>=`.
      - when: 23505
        has: nulls not distinct
        say: Any number of entries may have no bib. Take out `nulls not distinct`.
      - when: 23505
        say: Only the race and the bib together are unique.
    rules:
      - goal: An entry with no runner is refused
        brokenBy: select * from entries where runner is null
        advice: "`runner` must be `not null`."
      - goal: An entry with no race is refused
        brokenBy: select * from entries where race is null
        advice: "`race` must be `not null`. A foreign key lets NULL through."
      - goal: An entry with no fee is refused
        brokenBy: select * from entries where fee is null
        advice: "`fee` must be `not null`. A check such as `fee >= 0` lets NULL through."
      - goal: An unknown race is refused
        brokenBy: select * from entries where race is not null and race not in (select race from races)
        advice:
          - lacks: references
            say: Add a foreign key to `races`.
      - goal: A negative fee is refused
        brokenBy: select * from entries where fee < 0
        advice:
          - lacks: fee >= 0
            say: Add `check (fee >= 0)`.
      - goal: A bib is refused twice in one race
        brokenBy: select race, bib from entries where bib is not null and race is not null group by 1, 2 having count(*) > 1
        advice: The race and the bib must be unique together, with no other column.
hints:
  - Mend the two rows with `update` first. Then match each rule to `not null`, a foreign key, a check or `unique`.
  - Three columns need `alter ... set not null`. The bib is unique only together with the race, and `unique` already allows many NULLs.
  - After the updates, use `alter table entries alter runner set not null, ..., add foreign key (race) references races, add check (fee >= 0), add unique (race, bib)`.
