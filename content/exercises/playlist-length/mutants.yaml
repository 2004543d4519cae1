- reason: The task does not ask for that column to refuse NULL.
  mutants:
    - "table playlists add column total_seconds int [-not null-]"
- reason: The row that is absent reads as NULL, so the update finds nothing to change.
  mutants:
    - "language plpgsql as $$ begin if [-tg_op <> 'INSERT'-]{+true+}"
    - "if [-tg_op <> 'DELETE'-]{+true+}"
- reason: The stored figure does not depend on the column that is left out.
  mutants:
    - "trigger keep_length after insert or update {+of playlist_id, title, seconds+}"
    - "trigger keep_length after insert or update {+of track_id, playlist_id, seconds+}"
