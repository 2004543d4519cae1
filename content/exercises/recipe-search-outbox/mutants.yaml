- reason: The column left out is an id, and ids never change.
  mutants:
    - "trigger queue_recipe after insert or update {+of title, cook_id+}"
    - "create trigger queue_cook after update {+of name+}"
- reason: The task never changes that key, so `old` and `new` hold the same one.
  mutants:
    - "recipe_id from recipes where cook_id = [-new.-]{+old.+}"
