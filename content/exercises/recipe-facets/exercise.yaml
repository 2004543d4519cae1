title: Count the facets
hints:
  - Each facet is one `group by` over the matching recipes.
  - "`union all` puts the rows of one query under those of another. A constant such as `'cuisine'` can be a column."
  - Put the search in `with found as (…)`. Then `select 'cuisine', cuisine, count(*) from found group by cuisine union all`, and the same for `course`.
probes:
  - goal: Both facets count the matches
    run: "{{answer}}"
    sameAs: &expected |
      select facet, value, count(*) from recipes, lateral (values ('cuisine', cuisine), ('course', course)) as f (facet, value)
      where to_tsvector('english', title || ' ' || method) @@ to_tsquery('english', 'beans') group by facet, value
    advice:
      - when: columns
        say: Return the facet, then its value, then the count.
  - goal: The counts follow the recipes
    run: "{{answer}}"
    sameAs: *expected
    data: recipes
    values:
      title: [Caribbean chicken, Pea fritters, Butter bean, Beans on toast, Beansprout salad]
      method:
        [Roast with allspice., Bake until golden., Soak each bean overnight., Beans go in first.]
      cuisine: [Italian, French]
      course: [main, side]
    advice:
      - lacks: bean | 'beans' | 'bean' | like | ilike | ~ | @@
        say: Count only the recipes that match the search.
      - has: like | ilike
        say: "`like` matches letters, and not words in any form. Use full-text search."
      - lacks: method
        say: Search the method too.
      - lacks: title
        say: Search the title too.
      - has: title || method
        say: "`title || method` joins the last word of one to the first word of the other. Put a space between them."
