title: Write the drift detector
probes:
  - goal: It finds today's differences
    run: "{{answer}}"
    sameAs: &expected |
      select relname as table_name, attname as column_name
      from pg_namespace n join pg_class c on relnamespace = n.oid join pg_attribute on attrelid = c.oid
      where nspname in ('dev', 'prod') and relkind in ('r', 'v') and attnum > 0 and not attisdropped
      group by 1, 2 having count(*) = 1 or count(distinct (atttypid, attnotnull)) > 1
    advice:
      - when: columns
        say: Return `table_name` and then `column_name`, and nothing else.
      - when: repeated
        say: A column that differs is found from both sides. List it once.
      - &types
        when: missing
        lacks: data_type | udt_name | atttypid
        say: Compare `data_type` too.
      - &nulls
        when: missing
        lacks: is_nullable | attnotnull
        say: Compare `is_nullable` too.
  - goal: The query is also right after other changes to the schemas
    each:
      change:
        - create table dev.plots (rent integer not null); create table prod.plots (rent integer); create table prod.keys_lent (rent integer not null, note text)
        - create table dev.plots (tenant text, rent integer); create table prod.plots (tenant text, rent date); create table dev.sheds (tenant text)
        - create table dev.plots (tenant text default '', rent numeric(6, 2)); create table prod.plots (rent numeric(8, 2), tenant text); create table public.notes_kept (note text)
    given: drop schema dev, prod cascade; create schema dev; create schema prod; {{change}}
    run: "{{answer}}"
    sameAs: *expected
    advice:
      - *types
      - *nulls
      - when: extra
        tried: notes_kept
        say: Only `dev` and `prod` count, and only a column's table, name, `data_type` and `is_nullable`.
hints:
  - The query in the lesson finds what production lacks. What about a column that was added only in production?
  - Do the `except` both ways, on all four columns. Then keep just the two names from each result, and combine them with `union`.
  - One half is `select table_name, column_name from (... except ...) as missing`, with the query from the lesson in the brackets. For the other half, swap `dev` and `prod`.
