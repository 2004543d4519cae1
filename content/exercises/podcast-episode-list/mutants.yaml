- reason: The task asks for an index that can answer the query. VACUUM only helps the planner choose it.
  mutants:
    - "[-vacuum episodes-]"
