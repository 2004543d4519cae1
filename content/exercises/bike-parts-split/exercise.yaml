title: Link each part to its supplier
target: 3NF
facts: select * from parts_sheet
dependencies:
  - part_code -> part_name, in_stock, supplier
  - supplier -> phone
hints:
  - Which one column would let you look up the rest of the facts about a supplier?
  - "Add `supplier` to `parts` in two places: `create table`, and the `select` that fills it. Make it a foreign key."
  - Put a comma after `in_stock integer not null`, and then `supplier text not null references suppliers`. Fill the table with `select part_code, part_name, in_stock, supplier`.
probes:
  - goal: Two parts from one supplier can have the same stock count
    add:
      - { part_code: ZZ-1, part_name: Bell, in_stock: 4, supplier: Hub House, phone: 555-0190 }
      - { part_code: ZZ-2, part_name: Mirror, in_stock: 4, supplier: Hub House }
    advice:
      - when: 23505
        say: Only the code identifies a part. Remove that constraint, or change its columns.
