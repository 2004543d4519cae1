title: Let Postgres keep the time
hints:
  - Start from the trigger in the demonstration. It must now fire on inserts too.
  - "`tg_op` is `'INSERT'` or `'UPDATE'`. In an update, `old` is the row as it was."
  - In a `before insert or update` trigger, always set `new.updated_at := now()`. Set `new.created_at` to `now()` if `tg_op = 'INSERT'`, and otherwise to `old.created_at`. Return `new`.
probes:
  - goal: The existing rows keep their times
    group: rows
    keeps: select member_no, created_at from members
  - goal: The script does not stamp the existing rows
    group: rows
    run: |
      select count(*) < 2 as left_alone from members
      where (member_no, email) in ((1, 'ana@example.com'), (2, 'ben@example.com'))
        and updated_at not in ('2024-02-01 09:00+00', '2024-06-02 07:15+00')
    rows: [true]
    advice: Both members have a new `updated_at`, and nothing else about them has changed. Take out the update that did that.
  - goal: An insert gets the current time, whatever it supplies
    group: trigger
    each:
      created: [default, "'2001-01-01'", "'2099-01-01'", "null"]
      updated: [default, "'2001-01-01'", "'2099-01-01'", "null"]
    given: insert into members (member_no, email, created_at, updated_at) values (9001, 'ivo@example.com', {{created}}, {{updated}})
    run: |
      select abs(extract(epoch from created_at - now())) < 60 as created_now,
             abs(extract(epoch from updated_at - now())) < 60 as updated_now
      from members where member_no = 9001
    rows: [[true, true]]
    advice:
      - when: [different, 23502]
        has: trigger ... after
        lacks: before
        say: Only a `before` trigger can change the row that is written.
      - lacks: trigger ... insert ... on
        say: A default gives way to a value that is supplied. Set both columns in a `before insert` trigger.
      - when: missing
        has: return null
        say: A `before` trigger that returns NULL cancels the write. Return `new`.
  - goal: An update moves `updated_at` in that row alone, and cannot choose either time
    group: trigger
    each:
      change:
        - email = 'ivo@example.org'
        - email = email
        - member_no = 9003
        - created_at = '2001-01-01'
        - created_at = '2099-01-01'
        - created_at = null
        - updated_at = '2001-01-01'
        - updated_at = '2099-01-01'
        - updated_at = null
    given: |
      alter table members disable trigger user;
      insert into members (member_no, email, created_at, updated_at)
      values (9001, 'ivo@example.com', '2024-01-01', '2024-01-02'), (9002, 'jo@example.com', '2024-01-01', '2024-01-02');
      alter table members enable trigger user;
      update members set {{change}} where member_no = 9001
    run: |
      select member_no <> 9002 as was_updated, created_at = '2024-01-01' as created_kept,
             abs(extract(epoch from updated_at - now())) < 60 as updated_now
      from members where member_no > 9000
    rows: [[true, true, true], [false, true, false]]
    advice:
      - lacks: trigger ... update ... on
        say: No trigger fires on an update. Add that event.
      - has: update of
        say: "`update of` fires only for the columns that it lists. Fire on every update."
      - lacks: old.created_at
        say: In an update, copy `old.created_at` into `new`.
  - goal: An update still takes effect
    group: trigger
    run: update members set email = 'ana@example.net' where member_no = 1 returning email
    rows: [ana@example.net]
    advice:
      - has: return old | return null
        say: A `before` trigger decides what is written. Return `new`.
