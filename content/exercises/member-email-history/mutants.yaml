- reason: The task never changes that key, so `old` and `new` hold the same one.
  mutants:
    - "old_email, new_email) values ( [-new.-]{+old.+}"
- reason: The trigger still fires for every update of `email`.
  mutants:
    - "create trigger log_email after update {+of name, email+}"
    - "create trigger log_email after update {+of member_no, email+}"
