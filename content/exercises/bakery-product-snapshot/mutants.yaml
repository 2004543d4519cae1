- reason: The day and the product are unique by the GROUP BY, and a concurrent refresh takes any unique index.
  mutants:
    - "on product_days (sold_on, product {+, takings+}"
