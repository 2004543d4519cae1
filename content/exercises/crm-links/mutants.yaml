- reason: The task does not say that a manager cannot be deleted. A location that is in use still cannot go.
  mutants:
    - "key (manager_email) references managers {+on delete cascade+}"
