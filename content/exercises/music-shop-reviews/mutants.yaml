- reason: The task does not say whether deleting a referenced row is refused or cascades. Either keeps the rule.
  mutants:
    - "reviews add instrument_id integer references instruments {+on delete cascade+}"
    - ", add teacher_id integer references teachers {+on delete cascade+}"
