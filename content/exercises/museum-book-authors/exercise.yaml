title: Make room for a third author
target: 2NF
facts: |
  select book_code, title, author_code, author_name, place
  from book_sheet
  cross join lateral (values (first_author, 1), (second_author, 2)) as credit (author_code, place)
  join authors using (author_code)
dependencies:
  - book_code -> title
  - author_code -> author_name
  - book_code, author_code -> place
  - book_code, place -> author_code
hints:
  - You need a table of books with no author columns, and a junction table between it and `authors`.
  - "The junction table has `book_code`, `author_code` and `place`. It has two foreign keys, and two candidate keys: make one the primary key and the other `unique`."
  - Declare `primary key (book_code, author_code), unique (book_code, place)`. Fill it with `select book_code, first_author, 1 from book_sheet`, then `union all` and the second authors that are not NULL, with 2.
probes:
  - goal: A book can have any number of authors
    add:
      - { book_code: B-14, author_code: MO1, place: 3 }
      - { book_code: B-14, author_code: MO2, place: 4 }
      - { book_code: B-14, author_code: MO3, place: 5 }
      - { book_code: B-14, author_code: MO4, place: 6 }
      - { book_code: B-14, author_code: MO5, place: 7 }
      - { book_code: B-14, author_code: MO6, place: 8 }
      - { book_code: B-14, author_code: MO7, place: 9 }
      - { book_code: B-14, author_code: MO8, place: 10 }
      - { book_code: B-14, author_code: MO9, place: 11 }
    advice:
      - when: 23514
        say: The task sets no highest place. Remove the upper limit from that check.
      - when: 23505
        say: A book can have many authors, and authors can have the same name. Remove that constraint, or change its columns.
  - goal: A place is stored as a number
    numeric: place
    advice: Give the column the type `integer`.
