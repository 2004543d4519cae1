- reason: With its trigger gone, the function is never called.
  mutants:
    - "[-drop function fill_status-]"
