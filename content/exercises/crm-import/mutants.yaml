- reason: ON CONFLICT DO NOTHING also skips a row that the same statement has just added.
  mutants:
    - "sql as $$ insert into managers [-select distinct-]{+select+}"
    - "insert into locations [-select distinct-]{+select+}"
