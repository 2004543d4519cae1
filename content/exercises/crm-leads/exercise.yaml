title: Rebuild the tables behind the export
target: 3NF
facts: select * from lead_export
dependencies:
  - lead_no -> company, stage, location
  - location -> region, manager_email
  - manager_email -> manager_name, phone
hints:
  - The export is about three kinds of thing. What identifies each, and which columns describe it?
  - "A lead links to a location, and a location to a manager. A lead needs no link to its manager: a join finds them."
  - Create and fill, in this order, `managers (manager_email, manager_name, phone)`, `locations (location, region, manager_email)` and `leads (lead_no, company, stage, location)`. The first column of each is its key, and the last column of the other two is a foreign key.
probes:
  - goal: A company can have several leads, even at one location
    add: { lead_no: 209, company: Brook Print, stage: new, location: Leeds }
    advice:
      - when: 23505
        say: Only the number identifies a lead. Remove that constraint, or change its columns.
  - goal: A manager can run several locations in one region
    add: { location: Hull, region: North, manager_email: kim@example.com }
    advice:
      - when: 23505
        say: Only its name identifies a location. Remove that constraint, or change its columns.
