title: Answer from the index alone
probes:
  - goal: It returns the date and title of each episode of show 7
    group: answer
    given: insert into episodes select 9000 + n, 7, 'Bonus ' || n, '2026-06-01', 'Hello' from generate_series(1, 100) as n
    run: "{{answer}}"
    sameAs: &expected select released_on, title from episodes where show_id = 7
    advice:
      - when: columns
        say: Select `released_on` and then `title`, and nothing else.
      - when: missing
        has: limit
        say: A show may have any number of episodes. Take out the `limit`.
  - goal: The query is also right on other rows
    group: answer
    run: "{{answer}}"
    sameAs: *expected
    data: episodes
    values:
      {
        show_id: [7, 8, 6, 70],
        title: [Pilot, Bonus],
        released_on: [2024-06-01, 2026-06-01, 2031-01-01],
        transcript: [Hello],
      }
    advice:
      - when: missing
        has: distinct
        say: Two episodes may share a date and a title. Return both.
  - goal: An index alone can answer it
    group: answer
    given: |
      set local enable_bitmapscan = off;
      set local enable_seqscan = off
    run: "{{answer}}"
    plan: { has: [Index Only Scan, "Index Cond: (show_id"] }
    advice:
      - lacks: create ... index
        say: Create an index that holds `show_id`, `released_on` and `title`.
      - lacks: index ... title
        say: The index must hold `title` too.
      - lacks: index ... released_on
        say: The index must hold `released_on` too.
  - goal: The index starts with `show_id`
    group: answer
    run: |
      select exists (
        select from pg_index
        where indrelid = 'episodes'::regclass and pg_get_indexdef(indexrelid, 1, true) = 'show_id'
          and pg_get_indexdef(indexrelid) like all (array['%title%', '%released_on%'])
      ) as starts_with_show_id
    rows: [true]
    advice: Put the column that you search by first.
  - goal: No index holds the transcript
    run: |
      select indexrelid::regclass as index from pg_index, generate_series(1, indnatts) as place
      where indrelid = 'episodes'::regclass and pg_get_indexdef(indexrelid, place, true) like '%transcript%'
    rows: []
    advice: An index of everything is a second copy of the table. Take the transcript out.
hints:
  - "There are two jobs: name the columns in the query, and make an index that holds all that it mentions."
  - The query mentions three columns, counting the one in `where`. That one goes first.
  - Use `create index on episodes (show_id) include (released_on, title)`, and then select those last two.
