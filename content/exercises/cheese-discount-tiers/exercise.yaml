title: Move the rates into a table
probes:
  - goal: "`tiers` has the three discounts"
    group: rows
    run: select tier, discount from tiers where tier in ('gold', 'silver', 'standard')
    rows: [[gold, 0.10], [silver, 0.05], [standard, 0]]
    advice:
      - when: missing
        say: Give all three tiers a row, even the one with no discount.
  - goal: The bills are unchanged
    group: rows
    run: select shop_no, to_pay from bills where shop_no <= 3
    rows: [[1, 180], [2, 95], [3, 80]]
  - goal: The bills follow a change or an addition to `tiers`
    group: rows
    each:
      change:
        - update tiers set discount = discount + 0.10
        - insert into tiers (tier, discount) values ('patron', 0.25); update shops set tier = 'patron' where shop_no = 3
        - insert into shops values (9001, 'The Larder', 'silver', 33.33), (9002, 'The Larder', 'silver', 10.10)
    given: "{{change}}"
    run: select shop_no, to_pay from bills
    sameAs: select shop_no, round(basket * (1 - discount::numeric), 2) as to_pay from shops join tiers using (tier)
    advice:
      - tried: update tiers
        say: Make the view read `tiers.discount` for every tier.
      - tried: "33.33"
        lacks: round
        say: Round `to_pay` to two places, as the old view did.
      - when: [23514, 22P02]
        tried: "'patron'"
        has: "'gold'"
        lacks: discount between
        say: A new tier must need only a new row in `tiers`.
  - goal: A new tier, and a shop with a listed tier, are accepted
    group: rows
    changes: ["insert tiers (tier, discount)", insert shops, update shops (tier), delete tiers]
    values:
      tiers.tier: [patron, gold]
      shops.tier: [gold, standard, glod]
      discount: [0.20, 0.10]
    tries: 40
    rules:
      - goal: A tier cannot be listed twice
        brokenBy: select tier from tiers group by tier having count(*) > 1
        advice: "`tier` alone must be a key of `tiers`."
      - goal: A shop whose tier is not listed is refused
        brokenBy: select * from shops s where not exists (select from tiers t where t.tier::text = s.tier::text)
        advice:
          - when: accepted
            lacks: references
            say: Add a foreign key from `shops.tier` to `tiers`.
hints:
  - Each branch of the `case` is a row waiting for a table. That includes the `else`.
  - Create and fill `tiers`, with `tier` as its key. Add a foreign key from `shops`. Then replace the `case` with a join.
  - The view becomes `select shop_no, round(basket * (1 - discount), 2) as to_pay from shops join tiers using (tier)`. Remember the row for `standard`, with 0.
