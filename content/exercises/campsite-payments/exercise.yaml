title: Make each kind fill its own columns
probes:
  - goal: The payments are kept as they are
    keeps: payments
  - goal: A proper payment of each kind is accepted
    group: check
    changes: [insert payments, update payments]
    values:
      method: [card, voucher, cash]
      card_ending: [null, "1881", "0932"]
      voucher_code: [null, GIFT-90, GIFT-27]
      amount: [30]
    fails: 23
    tries: 70
    rules:
      - goal: A card payment has a card ending, and no voucher code
        group: check
        brokenBy: select * from payments where method = 'card' and (card_ending is null or voucher_code is not null)
        advice: &advice
          - has: "= null | <> null"
            say: A comparison with NULL is unknown, and a check lets that through. Write `is null` or `is not null`.
          - lacks: is null | is not null | num_nulls | num_nonnulls
            say: A check refuses only what is false. Test for NULL with `is null` and `is not null`, which are never unknown.
      - goal: A voucher payment has a code, and no card ending
        group: check
        brokenBy: select * from payments where method = 'voucher' and (voucher_code is null or card_ending is not null)
        advice: *advice
      - goal: A cash payment has neither
        group: check
        brokenBy: select * from payments where method = 'cash' and num_nonnulls(card_ending, voucher_code) > 0
        advice: *advice
hints:
  - There are three legal shapes of row, one for each method. Describe each with `is null` and `is not null`.
  - "One `check` can list the shapes: `(method = 'card' and ...) or (method = 'voucher' and ...) or (method = 'cash' and ...)`. Each shape must mention both columns."
  - Write `alter table payments add check (...)`. The first shape is `(method = 'card' and card_ending is not null and voucher_code is null)`. For cash, both are NULL.
