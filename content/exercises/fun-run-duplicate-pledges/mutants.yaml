- reason: The copies are the same, so any one of them can be kept.
  mutants:
    - "where ctid not in (select [-min(-]{+max(+}"
