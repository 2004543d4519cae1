- reason: The exception undoes the statement just the same.
  mutants:
    - "create trigger append_only [-before update-]{+after update+}"
