title: Mend a split that invents tickets
target: 3NF
facts: select * from ticket_sheet
dependencies:
  - ticket_no -> showing_code, seat
  - showing_code -> film, starts_at
  - showing_code, seat -> ticket_no
hints:
  - Which column do the two tables share? Is it a key of either?
  - A film has several showings, so the film cannot say which one a ticket is for. The ticket needs the key of `showings`.
  - In `tickets` and its `select`, replace `film` with `showing_code`, and add `references showings`. Then add `unique (showing_code, seat)`.
probes:
  - goal: Two showings can start together, even of one film
    add: { showing_code: SH-35, film: Night Ferry, starts_at: "2026-05-09 20:00:00" }
    advice:
      - when: 23505
        say: Only the code identifies a showing. Remove that constraint, or change its columns.
