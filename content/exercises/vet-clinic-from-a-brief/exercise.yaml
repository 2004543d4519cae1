title: Design a veterinary clinic
target: 3NF
brief: true
rows: optional
facts: select * from records
dependencies:
  - owner_email -> owner_name
  - chip -> pet_name, species, owner_email
  - vet_code -> vet_name
  - treatment_code -> treatment_name, list_price
  - visit_no -> visited_on, weight_kg, chip, vet_code
  - visit_no, treatment_code -> charged
hints:
  - List the things that have a number, a code or an email of their own. Then say each relationship both ways.
  - There are five such things, and one many-to-many relationship, which has a fact of its own. Is the weight a fact about a pet?
  - Create owners, pets (referencing owners), vets, treatments, visits (referencing pets and vets, with the day and the weight), and a junction of visits and treatments that holds the charge. Add three checks.
probes:
  - goal: Another species is refused
    only: { species: [cat, dog, rabbit] }
    advice: List exactly the three species in a check, an enum or a lookup table.
  - goal: A rabbit is accepted
    write: { species: rabbit }
    advice: Allow `rabbit`, though none has come yet.
  - goal: A weight of 0 is refused
    write: { weight_kg: 0 }
    fails: 23
    group: weight
    advice: Check that the weight is more than 0.
  - goal: A negative weight is refused
    write: { weight_kg: -1 }
    fails: 23
    group: weight
    advice: Check that the weight is more than 0.
  - goal: A weight below 1 kg is accepted
    write: { weight_kg: 0.5 }
    advice: Any weight above 0 is fine.
  - goal: A negative charge is refused
    write: { charged: -1 }
    fails: 23
    advice: Check that the charge is at least 0.
  - goal: A pet can come twice in a day, even to the same vet
    add: { visit_no: 505, visited_on: 2026-04-06, weight_kg: 4.2, chip: CH71, vet_code: V1 }
    advice:
      - when: 23505
        say: Only the number identifies a visit. Remove that constraint, or change its columns.
