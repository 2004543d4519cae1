title: Any number of phones
target: 1NF
facts: |
  select badge_no, full_name, phone
  from volunteer_sheet
  left join unnest(array[phone_1, phone_2, phone_3]) as phone on phone is not null
dependencies:
  - badge_no -> full_name
hints:
  - One row of the new table says that this volunteer has this number. Which columns does that take, and which of them make the key?
  - The key is `badge_no` and `phone` together. Fill the table with one `select` for each of the three columns, and leave out the NULLs.
  - Write `select badge_no, phone_1 from volunteer_sheet where phone_1 is not null`, then `union all` and the same for `phone_2`, and again for `phone_3`.
probes:
  - goal: A volunteer can have any number of phones
    add:
      - { badge_no: 35, phone: 07700 900931 }
      - { badge_no: 35, phone: 07700 900932 }
      - { badge_no: 35, phone: 07700 900933 }
    advice:
      - when: 23514
        say: The task sets no limit on the number of phones. Remove that check, or relax it.
