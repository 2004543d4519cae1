- reason: The scanners change the status only by writing `delivered`, and the trigger still fires for that.
  mutants:
    - "trigger fill_status before insert or update {+of town, delivered, status+}"
    - "trigger fill_status before insert or update {+of parcel_no, delivered, status+}"
    - "trigger fill_status before insert or update {+of parcel_no, town, delivered+}"
- reason: No row has a status yet.
  mutants:
    - "delivered then 'delivered' else 'waiting' end [-where status is null-]"
