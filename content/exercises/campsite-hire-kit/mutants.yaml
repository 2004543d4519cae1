- reason: The task does not ask for that column to refuse NULL.
  mutants:
    - "text primary key, kind text [-not null-]"
    - "numeric(5,2) [-not null-]"
- reason: The task does not say whether deleting a referenced row is refused or cascades. Either keeps the rule.
  mutants:
    - "tag text primary key references items {+on delete cascade+}"
    - "tag text primary key references items {+on delete cascade+} (2)"
