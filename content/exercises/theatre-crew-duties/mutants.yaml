- reason: The task does not say whether deleting a referenced row is refused or cascades. Either keeps the rule.
  mutants:
    - "key (crew_no) references crew {+on delete cascade+}"
    - "key (production) references productions {+on delete cascade+}"
    - "key (job) references jobs {+on delete cascade+}"
