title: Say when the limit is missing
hints:
  - Describe the two kinds of good row, and join the descriptions with `or`. Then work out what your check gives when the limit is NULL.
  - "`credit_limit > 0` is unknown for NULL, and a check refuses only what is false. `is null` and `is not null` are never unknown."
  - "Write `alter table cards add check ((card_type = 'debit' and credit_limit is null) or (...));`. The second half needs three tests: the type, `is not null` and `> 0`."
probes:
  - goal: The cards are kept as they are
    keeps: cards
  - goal: A card that follows the rules is accepted
    group: check
    changes: [insert cards, "update cards (card_type, credit_limit)"]
    values:
      card_type: [debit, credit, gift, Debit, debits, store credit, ""]
      credit_limit: [null, 1, 0, -50, 2000000]
      customer_no: [33, 31]
    fails: [22, 23]
    rules:
      - goal: The type is `debit` or `credit`
        group: check
        brokenBy: select * from cards where card_type not in ('debit', 'credit')
      - goal: A debit card has no limit
        group: check
        brokenBy: select * from cards where card_type = 'debit' and credit_limit is not null
        advice:
          - has: credit_limit = null
            say: "`= null` is never true or false, and a check refuses only what is false. Write `is null`."
          - lacks: is null | is not null
            say: For a debit card, require `credit_limit is null`.
      - goal: A credit card has a limit
        group: check
        brokenBy: select * from cards where card_type = 'credit' and credit_limit is null
        advice:
          - has: credit_limit >
            lacks: is not null
            say: Comparing NULL with a number is unknown, and a check lets that through. Add `credit_limit is not null`.
      - goal: A limit is more than 0
        group: check
        brokenBy: select * from cards where card_type = 'credit' and credit_limit <= 0
        advice:
          - lacks: "> 0 | >= 1 | 0 <"
            say: For a credit card, require `credit_limit > 0`.
