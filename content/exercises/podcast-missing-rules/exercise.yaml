title: Give the rules to Postgres
hints:
  - You need two checks, a default, and a different foreign key.
  - "`alter table … alter status set default …` adds a default. To change what a foreign key does on a delete, drop it and add it again."
  - "After the two checks and the default: `alter table episodes drop constraint episodes_show_fk, add foreign key (show_id) references shows on delete cascade;`"
probes:
  - goal: The rows are kept as they are
    keeps: [shows, episodes]
  - goal: An episode that follows the rules is accepted
    changes:
      ["insert episodes (show_id, number, minutes, status)", "update episodes (minutes, status)"]
    values:
      {
        number: [71, 72],
        minutes: [1, 0, -5, 600],
        status: [draft, live, pubilshed, Live, drafted, alive, ""],
      }
    tries: 70
    advice:
      - when: 23514
        has: minutes > 1
        say: A length of 1 is allowed.
    rules:
      - goal: A length below 1 is refused
        brokenBy: select * from episodes where minutes < 1
        advice:
          - lacks: "> 0 | >= 1"
            say: Check that `minutes > 0`.
      - goal: A status other than `draft` or `live` is refused
        brokenBy: select * from episodes where status not in ('draft', 'live')
        advice:
          - lacks: "'live'"
            say: Check that `status in ('draft', 'live')`.
  - goal: A new episode is a draft
    run: insert into episodes (show_id, number, minutes) values (2, 71, 20) returning status
    rows: [draft]
    advice:
      - when: [different, 23502]
        say: "`status` needs the default `'draft'`."
  - goal: An unknown show is refused
    group: link
    each:
      write:
        - insert into episodes (show_id, number, minutes, status) values (9009, 1, 20, 'live')
        - update episodes set show_id = 9009 where id = 1
        - update episodes set show_id = null where id = 1
    run: "{{write}}"
    fails: [23, P0]
    advice:
      - lacks: references
        say: Add a foreign key to `shows` again.
  - goal: Deleting a show deletes its episodes, and no others
    group: link
    given: delete from shows where id = 1; set constraints all immediate
    run: select id, show_id, number from episodes
    sameAs: select id, show_id, number from {{old.episodes}} where show_id <> 1
    advice:
      - when: [23, extra, different]
        lacks: on delete cascade
        say: Add the foreign key again, with `on delete cascade`.
