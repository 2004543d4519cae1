title: Give users and addresses a table each
target: 3NF
facts: select * from user_sheet
dependencies:
  - email -> full_name, status
  - address_no -> country, city, postcode, street
  - email, purpose, since -> address_no
hints:
  - Each of the three rules is about a different kind of thing. Make a table for each, with the left side of the rule as its key.
  - "`addresses` is keyed by `address_no`, and its `postcode` is text that may be NULL. The purpose and the date do not go there: one address serves several purposes, and several users."
  - Create `address_uses` with `email text references users`, `purpose`, `since`, `address_no integer not null references addresses` and `primary key (email, purpose, since)`. Fill `addresses` with `select distinct` first.
probes:
  - goal: Users can share an address, even for one purpose from one day
    add: { email: rui@example.com, purpose: shipping, since: 2024-02-01, address_no: 51 }
    advice:
      - when: 23505
        say: A user, a purpose and a date determine the address, but an address does not determine the user. Remove that constraint, or change its columns.
