title: Rename without breaking the mailer
hints:
  - Rename the other two columns as the script renames the first. Then press Check, and see what the mailer makes of it.
  - Once the table has its new name, the old one is free. A view can take it, and `as` can give each column its old name. Capitals need double quotes.
  - End with `create view "tblUserAddr" as select email as "Email", full_name as "fullName" from user_sheet;`.
probes:
  - goal: "`user_sheet` has every row, under the new column names"
    run: |
      select greatest(10 - count(*), 0) as rows_lost,
             bool_or((email, full_name, status) in (('ines@example.com', 'Ines Costa', 'Active'), ('tom@example.com', 'Tom Lau', 'on hold'))) as names_match_values
      from (
        select email, full_name, status, purpose, since, address_no, street, city, postcode, country
        from user_sheet
      ) as renamed
    rows: [[0, true]]
    group: table
    advice:
      - when: 42703
        lacks: to full_name | as full_name
        say: 'Rename `"fullName"`. The old name needs its double quotes.'
      - when: 42703
        lacks: to status | as status
        say: 'Rename `"STATUS"`. The old name needs its double quotes.'
  - goal: "`user_sheet` is the table itself, without the old names"
    group: table
    run: |
      select relkind = 'r' as is_table,
        (select count(*) from pg_attribute where attrelid = c.oid and attname in ('Email', 'fullName', 'STATUS')) as old_names
      from pg_class c where oid = 'user_sheet'::regclass
    rows: [[true, 0]]
    advice:
      - has: view user_sheet
        say: Give the table the new name, and the view the old one.
  - goal: The mailer's query still works
    group: mailer
    run: &mailer select distinct "Email", "fullName" from "tblUserAddr"
    sameAs: &sheet select distinct email, full_name from user_sheet
    advice:
      - when: 42P01
        say: 'Create a view called `"tblUserAddr"`. Its capitals need double quotes.'
      - when: 42703
        has: view
        say: 'The view needs the old column names, `"Email"` and `"fullName"`, in double quotes.'
  - goal: The mailer sees later changes
    group: mailer
    each:
      change:
        - update user_sheet set full_name = 'Rui Prado' where email = 'rui@example.com'
        - insert into user_sheet (email, full_name) values ('ivo@example.com', 'Ivo Marsh'), ('tom@example.com', 'Thomas Lau')
        - delete from user_sheet where email = 'tom@example.com'
    given: "{{change}}"
    run: *mailer
    sameAs: *sheet
    advice:
      - lacks: create view | replace view
        say: A stored copy goes out of date. Use a plain view of `user_sheet`.
