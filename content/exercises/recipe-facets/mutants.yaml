- reason: The two halves name different facets, so they share no row.
  mutants:
    - ") from found group by cuisine [-union all-]{+union+}"
