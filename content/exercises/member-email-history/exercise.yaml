title: Remember every address
hints:
  - An `after update` trigger on `members` sees both `old.email` and `new.email`.
  - Insert only if the two differ. Pia has no address, and `<>` is never true of NULL.
  - Wrap `insert into email_changes (member_no, old_email, new_email) values (...)` in `if new.email is distinct from old.email then ... end if;`.
probes:
  - goal: Each change of address adds one row, and no other update does
    group: log
    run: |
      select member_no, old_email, new_email from email_changes
      where change_no > (select coalesce(max(change_no), 0) from {{old.email_changes}})
    sameAs: |
      select member_no, earlier.email as old_email, m.email as new_email
      from members m join {{old.members}} earlier using (member_no) where m.email is distinct from earlier.email
    writes:
      - update members set email = 'nh@example.net' where member_no = 1
      - update members set email = 'NH@example.net' where member_no = 1
      - update members set email = 'nh@example.net' where member_no = 1
      - update members set email = 'NH@example.net' where member_no = 1
      - update members set email = null where member_no = 1
      - update members set email = null where member_no = 1
      - update members set email = 'nh@example.net' where member_no = 1
    changes: update members
    values: { email: [op@example.net, null, pia@example.com] }
    tries: 24
    advice:
      - lacks: trigger
        say: Add an `after update` trigger on `members`.
      - when: missing
        tried: "null"
        has: "<> | !="
        lacks: distinct from
        say: "`<>` is unknown when either address is NULL. Compare with `is distinct from`."
      - when: extra
        lacks: distinct from | <> | !=
        say: An update may set the address that is there already. Compare `old` with `new`.
      - when: missing
        has: lower | upper
        say: A change of capitals is a change too.
  - goal: The addresses that were there already are not logged
    run: |
      select member_no, old_email, new_email from email_changes
      where old_email is null and (member_no, new_email) in ((1, 'noor@example.com'), (2, 'owen@example.org'))
    rows: []
    advice: Log only the changes that are made from now on.
  - goal: The update takes effect
    group: log
    run: update members set email = 'owen@example.net' where member_no = 2 returning email
    rows: [owen@example.net]
