- reason: The row that is absent reads as NULL, so the update finds nothing to change.
  mutants:
    - "language plpgsql as $$ begin if [-tg_op <> 'INSERT'-]{+true+}"
    - "if [-tg_op <> 'DELETE'-]{+true+}"
- reason: The stored figure does not depend on the column that is left out.
  mutants:
    - "trigger count_comment after insert or update {+of post_id, body+}"
    - "trigger count_comment after insert or update {+of comment_id, post_id+}"
