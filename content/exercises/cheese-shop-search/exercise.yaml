title: Pass the name as a value
probes:
  - goal: A plain name is found
    group: search
    run: select * from find_shop(wanted => 'The Larder')
    sameAs: select * from shops where name = 'The Larder'
    advice:
      - when: 42883
        say: Keep the function's name, and its parameter `wanted text`.
      - has: "'wanted'"
        say: In quotes, `'wanted'` is those six letters. Write the parameter with no quotes.
  - goal: Any name finds every shop that has exactly that name, and no other
    group: search
    each:
      name:
        - Nell''s
        - x'' or ''a'' = ''a
        - the larder
        - "The Larder "
        - " The Larder"
        - Larder
        - "%"
        - The_Larder
        - The.Larder
        - Back\slash
        - Say "Cheese"; -- $$ $q$ %s
        - Crème (fraîche
        - ""
    given: insert into shops values (9001, '{{name}}', 'gold', 50), (9002, '{{name}}', 'silver', 60)
    run: select * from find_shop('{{name}}')
    sameAs: select * from shops where name = '{{name}}'
    advice:
      - has: replace( | regexp_replace( | translate(
        lacks: execute
        say: The parameter needs no cleaning. Compare it as it is.
      - has: like | ilike | ~
        say: A pattern gives some characters a meaning. Compare with `=`.
      - when: [broken, extra, missing, different]
        has: execute
        lacks: using | quote_literal | quote_nullable | format
        say: Do not paste the parameter into the text of a query. Use it as a value.
      - has: lower | upper | trim | btrim
        say: Capitals and spaces are part of the name. Compare it as it is.
      - when: missing
        has: limit
        say: Two shops may share a name. Return them all.
hints:
  - The query never changes shape, so there is no need to build it as text.
  - Use `language sql`, with one plain `select` as the body. A parameter can stand wherever a value can.
  - Between the two `$$`, write only `select * from shops where name = wanted;`, and change `plpgsql` to `sql`.
