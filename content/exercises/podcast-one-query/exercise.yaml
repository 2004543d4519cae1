title: Replace the loop with one query
probes:
  - goal: Every show has its count and its latest date
    run: "{{answer}}"
    sameAs: &expected |
      select name, episodes, latest from shows s,
        lateral (select count(*) as episodes, max(released_on) as latest from episodes where show_id = s.show_id) as figures
    advice:
      - when: columns
        say: Return the name, then the number of episodes, then the latest date.
  - goal: The query is also right on other rows, and keeps two shows of one name apart
    run: "{{answer}}"
    sameAs: *expected
    data: [shows, episodes]
    values: { released_on: [2026-01-05, 2026-01-19, 2025-03-01, 2099-01-01] }
    advice:
      - when: missing
        has: join
        lacks: left | right | full | lateral | union
        say: A plain join drops a show that has no episodes. A left join keeps it.
      - when: different
        has: count(*) ... from shows ... left ... join episodes
        say: "`count(*)` counts the row of NULLs that a left join makes. Count `episode_id`."
      - has: group by ... name
        lacks: group by ... show_id
        say: Two shows may share a name. Group by `show_id`.
hints:
  - The loop visits every show, even one with no episodes. Which join does that?
  - Group by what identifies a show. `count` of a column skips NULLs, and `max` works on dates.
  - Select `name, count(episode_id), max(released_on)` from `shows left join episodes using (show_id)`, grouped by `show_id`.
