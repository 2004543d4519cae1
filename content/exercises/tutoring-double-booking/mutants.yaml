- reason: The task does not say whether deleting a referenced row is refused or cascades. Either keeps the rule.
  mutants:
    - "tutor, day, room) {+on delete cascade+}"
