title: Unpack the JSON
target: 1NF
facts: |
  select shoot_no, shot_on, details::jsonb ->> 'client' as client, place
  from shoot_sheet, jsonb_array_elements_text(details::jsonb -> 'places') as place
dependencies:
  - shoot_no -> shot_on, client
hints:
  - "`details` holds a single value and a list. One needs a column, and the other needs rows."
  - Make a table of shoots with a `client` column, filled from `details::jsonb ->> 'client'`. Make a second table of `shoot_no` and `place`, with both as its primary key.
  - Fill the second table with `select shoot_no, place from shoot_sheet, jsonb_array_elements_text(details::jsonb -> 'places') as place`. Its `shoot_no` references the first.
probes:
  - goal: A shoot can visit any number of places
    add:
      - { shoot_no: 83, place: Ely }
      - { shoot_no: 83, place: Wells }
    advice:
      - when: 23514
        say: The task sets no limit on the number of places. Remove that check, or relax it.
  - goal: A client can have two shoots on one day
    add:
      - { shoot_no: 901, shot_on: 2026-09-01, client: Fen Press, place: Ely }
      - { shoot_no: 902, shot_on: 2026-09-01, client: Fen Press, place: Ely }
    advice:
      - when: 23505
        say: Only the number identifies a shoot. Remove that constraint, or change its columns.
