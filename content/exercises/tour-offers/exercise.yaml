title: Rebuild the offers from three lists
probes:
  - goal: It returns each tour on offer, once
    run: "{{answer}}"
    sameAs: &expected select guide, language, walk from speaks join knows using (guide) where (walk, language) in (select walk, language from scripts)
    advice:
      - when: columns
        say: Return `guide`, `language` and `walk`, in that order.
  - goal: The query is also right on other rows
    run: "{{answer}}"
    sameAs: *expected
    data: [speaks, knows, scripts]
    values:
      { guide: [Marta, Lou], language: [English, Polish, Welsh], walk: [Castle, Docks, Abbey] }
    advice:
      - lacks: speaks
        say: The guide must speak the language. Use `speaks`.
      - lacks: knows
        say: The guide must know the walk. Use `knows`.
      - lacks: scripts
        say: The walk must have a script in the language. Use `scripts`.
hints:
  - Start by joining `speaks` to `knows`. Which of those rows are not real offers, and which table says so?
  - A row survives only if `scripts` has that walk in that language. So the second join matches on two columns at once.
  - Select the three columns `from speaks join knows using (guide)`, then `join scripts using (walk, language)`.
