title: Search inside an array
hints:
  - You need both the right kind of index, and an operator that it serves.
  - The index is `using gin`. It serves `@>`, which means contains, but not `= any`.
  - Write `create index on recipes using gin (tags);`, and filter with `tags @> array[...]`.
probes:
  - goal: It returns the recipes that have both tags
    group: answer
    run: "{{answer}}"
    sameAs: &expected select recipe_no, title from recipes where 'picnic' = any (tags) and 'vegan' = any (tags)
    advice:
      - when: columns
        say: Return `recipe_no` and then `title`.
  - goal: The query is also right with other tags, in any order
    group: answer
    run: "{{answer}}"
    sameAs: *expected
    data: recipes
    values:
      tags:
        [
          "{picnic,vegan}",
          "{vegan,cold,picnic}",
          "{picnic}",
          "{vegan}",
          "{picnic,non-vegan}",
          "{picnics,vegan}",
          "{picnic,picnic}",
          "{vegan,picnic,vegan}",
          "{}",
        ]
    advice:
      - when: extra
        has: "&&"
        say: "`&&` asks for any of the tags, and `@>` for all of them."
      - has: like | ilike
        say: "`like` also matches a tag that only contains the word. Use `@>`."
  - goal: It uses an index
    group: answer
    run: "{{answer}}"
    plan: { has: Index Scan | Index Only Scan, lacks: Seq Scan on recipes }
    advice:
      - lacks: using gin
        say: Create a GIN index on `tags`.
      - has: = any
        lacks: "@>"
        say: A GIN index cannot serve `= any`. Search with `@>`.
