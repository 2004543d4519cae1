title: Give each review a real foreign key
probes:
  - goal: Every review keeps its number, its words and its subject
    run: select review_id, instrument_id, teacher_id, body from reviews where review_id between 51 and 54
    rows:
      - [51, 1, null, Warm tone]
      - [52, null, 1, Very patient]
      - [53, 2, null, Keys stick]
      - [54, null, 3, Always on time]
    advice:
      - when: different
        say: Each `target_id` must end in the column that its `target_type` names.
  - goal: The old columns are gone
    group: old columns
    run: select attname from pg_attribute where attrelid = 'reviews'::regclass and attname in ('target_type', 'target_id')
    rows: []
    advice: Drop each old column, once it is copied.
  - goal: A review of one instrument, or of one teacher, is accepted
    group: old columns
    given: insert into instruments values (901, 'Cornet'); insert into teachers values (902, 'Mx Reid')
    changes:
      - insert reviews (review_id, instrument_id, teacher_id, body)
      - update reviews (instrument_id, teacher_id)
      - delete instruments
      - delete teachers
    values:
      reviews.instrument_id: [null, 1, 901, 902]
      reviews.teacher_id: [null, 1, 902, 901]
      body: [Good]
    rules:
      - goal: An unknown instrument is refused
        brokenBy: select * from reviews where instrument_id not in (select instrument_id from instruments)
        advice: "`instrument_id` needs a foreign key to `instruments`."
      - goal: An unknown teacher is refused
        brokenBy: select * from reviews where teacher_id not in (select teacher_id from teachers)
        advice: "`teacher_id` needs a foreign key to `teachers`."
      - goal: A review of both is refused
        group: one subject
        brokenBy: select * from reviews where instrument_id is not null and teacher_id is not null
        advice: &one A check must be false unless exactly one of the two is filled.
      - goal: A review of neither is refused
        group: one subject
        brokenBy: select * from reviews where instrument_id is null and teacher_id is null
        advice: *one
hints:
  - "Work in three steps: add the new columns, fill them, then drop the old ones and add the rule."
  - Each new column has its own `references`, and allows NULL. Fill each with an `update` that tests `target_type`.
  - One update is `update reviews set teacher_id = target_id where target_type = 'teacher'`. Finish with `add check (num_nonnulls(instrument_id, teacher_id) = 1)`.
