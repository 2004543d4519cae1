title: Store each postcode's city once
target: 3NF
facts: select * from driver_sheet
dependencies:
  - licence_no -> driver_name, street, postcode
  - postcode -> city
hints:
  - The licence number is the key. Which column is decided by something else as well?
  - The postcode decides the city, so those two make a table with the postcode as its key. A driver keeps the postcode, and loses the city.
  - Above `drivers`, create `postcodes (postcode text primary key, city text not null)` and fill it with `select distinct postcode, city`. Take `city` out of `drivers` and its `select`, and add `references postcodes` to its `postcode`.
probes:
  - goal: Two drivers can have the same name, even on one street
    add: { licence_no: D-4902, driver_name: Jo Walker, street: Mill Lane, postcode: LS6 2QT }
    advice:
      - when: 23505
        say: Names can repeat, so a name and an address do not identify a driver. Remove that constraint, or change its columns.
