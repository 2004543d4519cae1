title: Width and height
target: 1NF
facts: |
  select print_code, paper,
         split_part(size_cm, 'x', 1)::integer as width_cm,
         split_part(size_cm, 'x', 2)::integer as height_cm
  from print_sheet
dependencies:
  - print_code -> paper, width_cm, height_cm
probes:
  - goal: A width must be a number
    numeric: width_cm
    advice: Give the column the type `integer`, and convert its part with `::integer`.
  - goal: A height must be a number
    numeric: height_cm
    advice: Give the column the type `integer`, and convert its part with `::integer`.
hints:
  - A print has one width and one height. Does that call for more rows, or more columns?
  - Add two `integer` columns. `split_part(size_cm, 'x', 1)` is the width, but it is still text.
  - Select `print_code, paper, split_part(size_cm, 'x', 1)::integer, split_part(size_cm, 'x', 2)::integer` into a table with those four columns.
