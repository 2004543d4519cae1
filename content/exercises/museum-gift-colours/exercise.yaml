title: From checkboxes to rows
target: 1NF
facts: |
  select gift_code, gift_name, colour
  from gift_sheet,
       lateral (values ('red', red), ('blue', blue), ('green', green)) as box (colour, ticked)
  where ticked
dependencies:
  - gift_code -> gift_name
hints:
  - The colours are in the column names. They need to become values in one column.
  - Make a table of gifts, and a table of `gift_code` and `colour` with both as its key. A `select` can return a fixed piece of text, such as `'red'`.
  - "`select gift_code, 'red' from gift_sheet where red` gives the red gifts. Add the other two colours with `union all`."
probes:
  - goal: A new color needs only new rows
    add: { gift_code: MUG-1, colour: yellow }
    advice:
      - when: [23514, 22P02]
        say: A check or an enum must be changed for each new color. Use plain text, or a lookup table of colors.
