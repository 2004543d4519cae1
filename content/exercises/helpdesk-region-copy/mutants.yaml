- reason: The copy does not depend on the column that is left out, and the task changes no key.
  mutants:
    - "trigger fetch_region before insert or update {+of client_no, subject, region+}"
    - "trigger fetch_region before insert or update {+of ticket_no, client_no, region+}"
    - "create trigger spread_region after update {+of name, region+}"
    - "create trigger spread_region after update {+of client_no, region+}"
- reason: Updating a ticket fires the first trigger, which looks its region up again.
  mutants:
    - "begin update tickets set region = [-new.-]{+old.+}"
    - "set region = new.region [-where client_no = new.client_no-]"
- reason: The task never changes that key, so `old` and `new` hold the same one.
  mutants:
    - "new.region where client_no = [-new.-]{+old.+}"
