- reason: The staging table is still empty there.
  mutants:
    - "[-delete from changed-]"
- reason: The last query only shows the result.
  mutants:
    - "[-select * from fingerprint union all select * from saved-]"
    - "select * from fingerprint [-union all-]{+union+}"
    - "select * from fingerprint [-union all select * from saved-]"
