title: Give each card a row
target: 3NF
facts: |
  select distinct customer_no, name,
         split_part(card, ' ', 1) as card_no,
         split_part(card, ' ', 2) as card_type,
         nullif(split_part(card, ' ', 3), '')::integer as credit_limit
  from bank_sheet
  left join unnest(array[card_1, card_2]) as card on card is not null
dependencies:
  - customer_no -> name
  - card_no -> customer_no, card_type, credit_limit
hints:
  - One more table will do, with a row for each card. What identifies a card, and which of its columns can be missing?
  - The lesson has one query that stacks the two columns, and one that cuts a cell. Put the first in the `from` of the second, and leave out the empty slots.
  - Create `cards (card_no text primary key, customer_no integer not null references customers, card_type text not null, credit_limit integer)`. Select the parts `from (select customer_no, card_1 as card from bank_sheet union select customer_no, card_2 from bank_sheet) as slots where card is not null`.
probes:
  - goal: A customer can have any number of cards
    add:
      - { card_no: 0000-13, customer_no: 31, card_type: debit, credit_limit: null }
      - { card_no: 0000-14, customer_no: 31, card_type: credit, credit_limit: 900 }
      - { card_no: 0000-15, customer_no: 31, card_type: credit, credit_limit: 900 }
      - { card_no: 0000-16, customer_no: 31, card_type: debit, credit_limit: null }
    advice:
      - when: 23505
        say: Only the number tells two cards apart, so a customer can have two of the same type and limit. Remove that constraint, or change its columns.
      - when: 23514
        say: The task sets no limit on the number of cards. Remove that check, or relax it.
