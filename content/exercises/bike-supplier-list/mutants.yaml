- reason: The task does not ask for that column to refuse NULL.
  mutants:
    - "text primary key, phone text [-not null-]"
- reason: The last query only shows the result.
  mutants:
    - "[-select * from suppliers-]"
