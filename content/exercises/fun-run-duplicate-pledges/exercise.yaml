title: Keep each pledge once
probes:
  - goal: Each pledge is there exactly once
    run: |
      select runner_no, sponsor, amount from pledges
      where (runner_no, sponsor) in ((11, 'mo@example.com'), (11, 'jen@example.com'), (12, 'mo@example.com'), (13, 'raj@example.com'))
    rows:
      - [11, mo@example.com, 10]
      - [11, jen@example.com, 25]
      - [12, mo@example.com, 10]
      - [13, raj@example.com, 15]
    advice:
      - when: [missing, repeated]
        say: Keep exactly one row for each runner and sponsor.
  - goal: "`pledges` has a primary key"
    group: key
    run: select count(*) as primary_keys from pg_constraint where conrelid = 'pledges'::regclass and contype = 'p'
    rows: [1]
    advice: Use `alter table pledges add primary key (...)`.
  - goal: A sponsor can back several runners, and a runner can have several sponsors
    group: key
    changes: [insert pledges, update pledges]
    values:
      runner_no: [11, 13, 14]
      sponsor: [mo@example.com, raj@example.com, ivy@example.com]
      amount: [10, 40]
    advice:
      - when: 23505
        say: Only the runner and the sponsor together are unique.
    rules:
      - goal: A second pledge to the same runner is refused
        group: key
        brokenBy: select runner_no, sponsor from pledges group by 1, 2 having count(*) > 1
        advice: The runner and the sponsor must be unique together, with no other column.
hints:
  - Postgres will not add a key while rows break it. Remove the extra copies first.
  - Group by the columns that identify a pledge. `min(ctid)` picks one row from each group to keep.
  - Use `delete from pledges where ctid not in (select min(ctid) from pledges group by runner_no, sponsor)`, then add a primary key on those two columns.
