title: Give each loan a row, and each rate one place
target: 3NF
facts: select * from loan_sheet
dependencies:
  - loan_type -> rate
  - customer_no -> name
  - loan_no -> customer_no, loan_type, amount, repaid_on
hints:
  - There are three rules, and the script has a table for one. What should the other tables hold for a customer with no loan?
  - Make a table keyed by `loan_type` and one keyed by `loan_no`. A customer with no loan gets no row in either, so both inserts need a `where`.
  - Create `loan_types (loan_type, rate)`, then `loans (loan_no, customer_no, loan_type, amount, repaid_on)` with two foreign keys. End both inserts with `where loan_no is not null`, and use `select distinct` for the types.
probes:
  - goal: A customer can have any number of loans
    add:
      - { loan_no: L-76, customer_no: 35, loan_type: car, amount: 5500, repaid_on: null }
      - { loan_no: L-77, customer_no: 35, loan_type: car, amount: 5500, repaid_on: null }
    advice:
      - when: 23505
        say: Only the number tells two loans apart, so a customer can have two of the same type. Remove that constraint, or change its columns.
