title: Give each kind a table
probes:
  - goal: "`items` holds every item"
    run: select tag, kind, day_price from items where tag in ('K-11', 'K-12', 'K-13', 'K-20', 'K-21', 'K-22')
    rows:
      [
        [K-11, bike, 12],
        [K-12, bike, 15],
        [K-13, bike, 12],
        [K-20, canoe, 30],
        [K-21, canoe, 38],
        [K-22, canoe, 30],
      ]
    advice:
      - when: missing
        say: Fill `items` from every row of the sheet.
  - goal: "`items` has no column that belongs to one kind"
    run: select attname from pg_attribute where attrelid = 'items'::regclass and attname in ('frame_cm', 'gears', 'seats', 'inspected_on')
    rows: []
    advice: Those columns go in `bikes` and `canoes` only.
  - goal: "`bikes` holds the bikes, and nothing else"
    run: select tag, frame_cm, gears from bikes where tag in ('K-11', 'K-12', 'K-13', 'K-20', 'K-21', 'K-22')
    rows: [[K-11, 48, 7], [K-12, 54, 21], [K-13, 54, 7]]
    advice:
      - when: [missing, extra]
        lacks: kind = 'bike'
        say: Fill it from the rows `where kind = 'bike'`.
  - goal: "`canoes` holds the canoes, and nothing else"
    group: rows
    run: select tag, seats, inspected_on from canoes where tag in ('K-11', 'K-12', 'K-13', 'K-20', 'K-21', 'K-22')
    rows: [[K-20, 2, 2026-04-02], [K-21, 3, 2026-04-09], [K-22, 2, null]]
    advice:
      - when: different
        has: coalesce
        say: A canoe that has not been inspected has no date. Keep its NULL.
      - when: [missing, extra]
        lacks: kind = 'canoe'
        say: Fill it from the rows `where kind = 'canoe'`.
  - goal: A new bike, and a canoe that has not been inspected, are accepted
    group: rows
    given: insert into items (tag, kind, day_price) values ('K-901', 'bike', 12), ('K-902', 'canoe', 30)
    changes:
      - insert items (tag, kind, day_price)
      - insert bikes (tag, frame_cm, gears)
      - insert canoes (tag, seats, inspected_on)
      - update bikes (frame_cm, gears)
      - update canoes (seats, inspected_on)
      - delete items
    values:
      items.tag: [K-903, K-11]
      bikes.tag: [K-901, K-11, K-909]
      canoes.tag: [K-902, K-20, K-909]
      kind: [bike, canoe]
      day_price: [12, 45]
      frame_cm: [54, 51, null]
      gears: [7, 18, null]
      seats: [2, 4, null]
      inspected_on: [null, 2026-05-01]
    advice:
      - when: 23502
        tried: canoes ... null
        say: "`inspected_on` must allow NULL."
    rules:
      - goal: A bike needs its frame size and its gears
        brokenBy: select * from bikes where frame_cm is null or gears is null
        advice: Both `frame_cm` and `gears` must be `not null`.
      - goal: A canoe needs its seats
        brokenBy: select * from canoes where seats is null
        advice: "`seats` must be `not null`."
      - goal: A bike must be an item
        brokenBy: select * from bikes where tag not in (select tag from items)
        advice: "`bikes.tag` needs a foreign key to `items`."
      - goal: A canoe must be an item
        brokenBy: select * from canoes where tag not in (select tag from items)
        advice: "`canoes.tag` needs a foreign key to `items`."
      - goal: A tag is in each table only once
        brokenBy: |
          select tag from items group by tag having count(*) > 1
          union all select tag from bikes group by tag having count(*) > 1
          union all select tag from canoes group by tag having count(*) > 1
        advice: "`tag` alone must be a key of that table."
hints:
  - Sort the NULLs. Which are there because of the item's kind, and which one means “not yet”?
  - In `bikes` and `canoes`, `tag` is the primary key and also references `items`. Every other column is `not null`, except the one whose NULL is honest.
  - Create and fill `items` first. Start each of the others with `tag text primary key references items`, and fill it with a `select` that ends in `where kind = 'bike'` or `where kind = 'canoe'`. Let `inspected_on` be NULL.
