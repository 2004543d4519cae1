title: Mend the orphans, and close the circle
hints:
  - Try adding the three foreign keys, and read the error. Rows that break a rule must be mended before the rule is added.
  - "Use `update` on the leads whose location is not in `locations`. Then follow the two inserts of the app: which link points at nothing after the first?"
  - Start with `update leads set location = null where location not in (select location from locations);`. Add each key with `alter table ... add foreign key (...) references ...`, and end the one on `based_at` with `deferrable initially deferred`.
probes:
  - goal: Every lead is kept, and only the broken links are emptied
    group: lead link
    run: select lead_no, company, stage, location from leads where lead_no in (201, 203, 204, 207, 209, 210, 211)
    rows:
      - [201, Alder Foods, won, Leeds]
      - [203, Cobalt Gym, quoted, York]
      - [204, Alder Foods, new, Derby]
      - [207, Fern Cycles, new, Bath]
      - [209, Gale Tiles, quoted, null]
      - [210, Hart Books, new, null]
      - [211, Iris Vets, won, null]
    advice:
      - when: missing
        say: Keep those leads, and set their location to NULL.
      - lacks: update leads
        say: Set the location to NULL where `locations` has no such row.
  - goal: The other links are as they were
    keeps: [managers, locations]
  - goal: A row whose links are right is accepted
    changes:
      - insert leads
      - update leads (location)
      - insert locations
      - update locations (manager_email)
      - delete locations
      - insert managers
      - update managers (based_at)
      - delete managers
    values:
      leads.location: [York, Nowhere, null]
      locations.manager_email: [dev@example.com, nobody@example.com, null]
      based_at: [Derby, Nowhere, null]
      company: [Juno Toys]
      stage: [new]
      region: [East]
      manager_name: [Ola Berg]
    rules:
      - goal: A lead cannot link to a location that does not exist
        group: lead link
        brokenBy: select * from leads where location is not null and location not in (select location from locations)
        advice:
          - when: accepted
            say: "`leads.location` needs a foreign key to `locations`."
      - goal: A location always has a manager who exists
        brokenBy: select * from locations l where not exists (select from managers where manager_email = l.manager_email)
        advice:
          - tried: "null"
            say: "`locations.manager_email` must stay `not null`."
          - "`locations.manager_email` needs a foreign key to `managers`."
      - goal: A manager always has a base that exists
        group: base link
        brokenBy: select * from managers where not exists (select from locations where location = based_at)
        advice:
          - tried: "null"
            say: "`based_at` must stay `not null`."
          - "`managers.based_at` needs a foreign key to `locations`."
  - goal: A location that has leads cannot be deleted
    group: lead link
    run: delete from locations where location = 'Derby'
    fails: [23, P0]
    advice:
      - has: alter table leads ... on delete
        say: Give the foreign key of `leads` no `on delete` action.
  - goal: A location that is a manager's base cannot be deleted
    group: base link
    given: |
      insert into locations values ('Truro', 'West', 'dev@example.com');
      insert into managers values ('ivo@example.com', 'Ivo Marsh', 'Truro')
    run: delete from locations where location = 'Truro'
    fails: [23, P0]
    advice:
      - has: based_at ... on delete
        say: Give the foreign key on `based_at` no `on delete` action.
  - goal: A new manager and then their new location can be inserted together
    run: |
      insert into managers values ('ivo@example.com', 'Ivo Marsh', 'Truro');
      insert into locations values ('Truro', 'West', 'ivo@example.com')
    advice:
      - when: 23503
        say: The foreign key on `based_at` must be `deferrable initially deferred`.
