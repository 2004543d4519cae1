title: Count the loans still owed
hints:
  - Start from `customers`, since each must appear. Watch 32, who never borrowed, and 34, who has repaid everything.
  - "`count(loan_no)` skips the NULL that a left join makes. A `where` on `repaid_on` would remove customer 34 altogether, so put that test in the `on`."
  - Use `from customers left join loans on loans.customer_no = customers.customer_no and repaid_on is null`. Group by `customers.customer_no`, and select that with `count(loan_no)`.
probes:
  - goal: It returns every customer, with their number of open loans
    run: "{{answer}}"
    sameAs: &expected |
      select customer_no,
        (select count(*) from loans l where l.customer_no = c.customer_no and repaid_on is null) as open_loans
      from customers c
    advice:
      - when: columns
        say: Return `customer_no` and then the count.
  - goal: The query is also right on other rows
    run: "{{answer}}"
    sameAs: *expected
    data: [customers, loans]
    advice:
      - when: missing
        has: join
        lacks: left | right | full | union
        say: A plain join drops a customer who has no matching loan. A left join keeps them.
      - when: missing
        has: left ... join ... where ... repaid_on
        lacks: filter
        say: A `where` on `repaid_on` removes a customer whose loans are all repaid. Put that test in the `on`.
      - when: different
        has: count(*) ... left ... join
        say: "`count(*)` counts the row of NULLs that a left join makes. Count `loan_no`."
      - when: different
        lacks: repaid_on
        say: Count only the loans whose `repaid_on` is NULL.
