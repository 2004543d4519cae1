- reason: The old foreign key is deferred, so it is tested after the new one has deleted the episodes.
  mutants:
    - "alter table episodes [-drop constraint episodes_show_fk,-]"
