- reason: The task does not ask for that column to refuse NULL.
  mutants:
    - "numeric(3, 2) [-not null-]"
- reason: The task does not say whether deleting a referenced row is refused or cascades. Either keeps the rule.
  mutants:
    - "key (tier) references tiers {+on delete cascade+}"
