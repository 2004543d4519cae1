- reason: The class code is the primary key, so it determines `places`.
  mutants:
    - "(class_code) group by class_code [-, places-]"
