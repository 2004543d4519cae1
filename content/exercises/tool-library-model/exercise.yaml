title: Model a tool library
target: 3NF
brief: true
rows: optional
facts: select * from records
dependencies:
  - card_no -> member_name
  - tag -> kind
  - kind -> deposit
  - tag, lent_on -> card_no, returned_on
hints:
  - List the things that have facts of their own. A loan is one, though you cannot touch it. The van is not.
  - "There are four: members, kinds, tools and loans. C-17 borrowed T1 twice, so what tells two loans apart?"
  - Create `members (card_no, name)`, `kinds (kind, deposit)` with a check, `tools (tag, kind)` and `loans (tag, lent_on, card_no, returned_on)`, whose key is `(tag, lent_on)`. Add three foreign keys.
probes:
  - goal: A negative deposit is refused
    write: { deposit: -1 }
    fails: 23
    advice: Add a check that the deposit is at least 0.
  - goal: A deposit of 0 is accepted
    write: { deposit: 0 }
    advice: Use `>= 0`.
  - goal: A member can take two tools on one day
    add: { tag: T4, lent_on: 2026-03-02, card_no: C-17, returned_on: 2026-03-05 }
    advice:
      - when: 23505
        say: A loan is identified by its tool and its day. Remove that constraint, or change its columns.
