- reason: The task does not ask for that column to refuse NULL.
  mutants:
    - "text primary key, sale_count int [-not null-]"
    - "numeric(10,2) [-not null-]"
- reason: The row that is absent reads as NULL, so the update finds nothing to change.
  mutants:
    - "language plpgsql as $$ begin if [-tg_op <> 'INSERT'-]{+true+}"
- reason: The stored figure does not depend on the column that is left out.
  mutants:
    - "trigger keep_totals after insert or update {+of sold_on, product, amount+}"
    - "trigger keep_totals after insert or update {+of sale_no, product, amount+}"
