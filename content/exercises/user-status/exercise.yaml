title: Clean the rows, and keep them clean
target: 1NF
facts: |
  select distinct email, full_name,
         case when status = 'on hold' then 'paused' else lower(trim(status)) end as status,
         purpose, since, address_no, street, city, postcode, country
  from user_sheet
dependencies:
  - email -> full_name, status
  - address_no -> country, city, postcode, street
  - email, purpose, since -> address_no
hints:
  - There are two jobs. The `select` must mend the old rows, and `create table` must refuse bad new ones. `lower` alone leaves a stray space, and "on hold".
  - Use `trim`, `case` and `distinct` in the query. In the table, `status` needs `not null` and a list of what is allowed. The key is the user, the purpose and the date.
  - Write `status text not null check (status in ('active', 'paused', 'closed'))` and `primary key (email, purpose, since)`. Use `select distinct`, with `case when status = 'on hold' then 'paused' else lower(trim(status)) end`.
probes:
  - goal: Any other status is refused
    only: { status: [active, paused, closed] }
    group: list
    advice: List exactly the three statuses in a check, an enum or a lookup table.
  - goal: A status with a capital is refused
    write: { status: Active }
    fails: [23, 22P02]
    group: list
    advice: Allow one spelling of each status, in lower case.
  - goal: A missing status is refused
    write: { status: null }
    fails: 23
    advice: Add `not null`. A check or a foreign key lets NULL through.
  - goal: An account can be closed
    write: { status: closed }
    advice: Allow `active`, `paused` and `closed`.
