title: Store a playlist's length
hints:
  - There are three jobs. Add the column, keep it in step, and backfill it.
  - The trigger has the shape of the comment counter, with `old.seconds` and `new.seconds` in place of 1. Give the column a default of 0.
  - Backfill with `update playlists p set total_seconds = (select coalesce(sum(seconds), 0) from tracks t where t.playlist_id = p.playlist_id)`.
probes:
  - goal: The length is right at once, and after every kind of write
    run: select playlist_id, total_seconds from playlists
    sameAs: select playlist_id, coalesce(sum(seconds), 0) as total_seconds from playlists left join tracks using (playlist_id) group by playlist_id
    changes: ["insert playlists (playlist_id, title)", insert tracks, update tracks, delete tracks]
    tries: 36
    advice:
      - when: start
        lacks: update playlists ... sum(
        say: A trigger sees only later writes. Fill the column from the tracks that exist.
      - tried: insert into playlists
        lacks: default 0
        say: A new playlist has no tracks. Give the column a default of 0.
      - lacks: trigger
        when: different
        say: Add a trigger on `tracks` that keeps the length right.
      - tried: delete
        lacks: trigger ... delete ... on
        say: No trigger fires on a delete. Add that event.
      - tried: update
        lacks: trigger ... update ... on
        say: No trigger fires on an update. Add that event.
      - when: [start, different]
        has: sum(distinct
        say: "`sum(distinct ...)` counts two tracks of the same length as one."
      - when: different
        tried: update ... set playlist_id
        lacks: old.playlist_id
        say: "A track that moves changes two playlists: the one in `old`, and the one in `new`."
  - goal: Reading the length does not read `tracks`
    run: select total_seconds from playlists
    plan: { lacks: on tracks }
    advice: Store the length in the table `playlists`.
  - goal: The playlists and tracks are kept
    keeps: [select playlist_id from playlists, select track_id from tracks]
