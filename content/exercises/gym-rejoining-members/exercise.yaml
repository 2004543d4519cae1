title: Let a member join again
hints:
  - The old constraint covers every row. Which rows should the rule cover?
  - Drop it with `alter table … drop constraint`. A unique index can have a `where` clause.
  - "`create unique index on members (email) where deleted_at is null;` Then `create view current_members as select …`, with the same condition."
probes:
  - goal: The members are kept as they are
    keeps: members
  - goal: An email may belong to any number of deleted members, and to a current one
    changes: [insert members, update members]
    values:
      email: [ben@example.com, ana@example.com, di@example.com]
      deleted_at: [null, 2025-03-01 12:00+00, 2025-09-01 09:00+00]
    advice:
      - when: 23505
        lacks: drop constraint
        say: Drop `members_email_key`.
      - when: 23505
        lacks: unique ... where
        say: Leave deleted rows out of the rule, as a unique index with a `where` does.
    rules:
      - goal: Two current members cannot share an email
        brokenBy: select email from members where deleted_at is null group by email having count(*) > 1
        advice:
          - has: unique ... (email, deleted_at)
            say: Two NULLs do not count as equal in a unique key. Make `email` unique among the rows `where deleted_at is null`.
          - lacks: unique | exclude
            say: Add a unique index on `email`, over the rows `where deleted_at is null`.
  - goal: The view lists the current members
    given: |
      update members set deleted_at = now() where member_no = 1;
      insert into members (member_no, email, deleted_at) values (9001, 'ivo@example.com', '2025-01-01'), (9002, 'ivo@example.com', null)
    run: select member_no, email from current_members
    sameAs: select member_no, email from members where deleted_at is null
    advice:
      - when: 42P01
        lacks: current_members
        say: Create the view `current_members`.
      - lacks: create view | replace view
        say: A stored copy goes out of date. Make `current_members` a plain view.
      - lacks: view ... deleted_at is null
        say: Give the view `where deleted_at is null`.
