title: Search and rank the recipes
hints:
  - Make one `tsvector` from both columns, and test it with `@@`.
  - "`setweight(vector, 'A')` marks the title's words as important, and `||` joins two vectors. The best match has the highest rank."
  - Use `setweight(to_tsvector('english', title), 'A') || to_tsvector('english', method)` as the vector, and `websearch_to_tsquery('english', 'roasted tomatoes')` as the query. Filter with `@@`, and `order by ts_rank(vector, query) desc`.
probes:
  - goal: It finds every form of the two words
    run: "{{answer}}"
    sameAs: &expected |
      select title from recipes
      where to_tsvector('english', title || ' ' || method) @@ to_tsquery('english', 'roasted & tomatoes')
    advice:
      - when: columns
        say: Return only `title`.
  - goal: It matches whole words, in either column and in any order
    run: "{{answer}}"
    sameAs: *expected
    data: recipes
    values:
      title: [Roast tomato soup, Tomato tart, Sunday roast, Bean stew, "Tomatoes, slowly roasted"]
      method:
        - Stir well.
        - Roast until soft.
        - Tomatoes go in last.
        - Warm tomatoes in the roaster.
        - Top with tomatoes, roasting them first.
    advice:
      - has: like | ilike
        lacks: "@@"
        say: "`like` matches letters, and not words in any form. Use full-text search."
      - when: missing
        has: phraseto_tsquery
        say: A phrase needs the words side by side. Here they may be anywhere.
      - has: title || method
        say: "`title || method` joins the last word of one to the first word of the other. Put a space between them."
      - when: missing
        lacks: "|| | concat | concat_ws"
        say: One word may be in the title and the other in the method. Search one vector made from both.
  - goal: A match in the title comes first
    each:
      recipes:
        - (1, 'Bruschetta', 'British', 'main', 'Add roast tomatoes.'), (2, 'Roast tomato pie', 'British', 'main', 'Bake it well.')
        - (1, 'Roast tomato pie', 'British', 'main', 'Bake it well.'), (2, 'Ziti', 'British', 'main', 'Add roast tomatoes.')
        - (1, 'Bruschetta on rye with garlic', 'British', 'main', 'Roasted tomatoes.'), (2, 'Tomatoes, slowly roasted', 'British', 'main', 'Bake it well.')
    given: delete from recipes; insert into recipes (recipe_id, title, cuisine, course, method) values {{recipes}}
    run: "{{answer}}"
    sameAs: select title from recipes order by method <> 'Bake it well.'
    ordered: true
    advice:
      - when: order
        lacks: order by
        say: Sort by how well each recipe matches.
      - when: order
        has: order by ... ts_rank
        lacks: desc
        say: The best match has the highest rank. Sort with `desc`.
      - when: order
        has: ts_rank
        lacks: setweight
        say: Give the title's words more weight, with `setweight(..., 'A')`.
