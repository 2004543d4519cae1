title: Store who reports to whom
target: 3NF
brief: true
rows: optional
facts: select * from records
dependencies:
  - staff_no -> staff_name, manager_no
references:
  - manager_no -> staff_no
hints:
  - Raj has a manager, and is one. How many kinds of thing are there?
  - 'One table will do. The link is one-to-many, so it is a foreign key on the "many" side: the person who reports.'
  - Create `staff (staff_no text primary key, name text not null, reports_to text references staff)`. Ada's `reports_to` is NULL.
probes:
  - goal: The chain can be of any length
    add:
      - { staff_no: S15, staff_name: Dan Price, manager_no: S12 }
      - { staff_no: S16, staff_name: Eva Kim, manager_no: S15 }
      - { staff_no: S17, staff_name: Gus Ray, manager_no: S16 }
    advice:
      - when: [23503, 23514]
        say: Any member of staff can be a manager, however far down the chain they are.
  - goal: Several people can report to nobody
    add: { staff_no: S15, staff_name: Dan Price, manager_no: null }
    advice:
      - when: 23
        say: Everyone reports to at most one person, so anyone can have no manager.
