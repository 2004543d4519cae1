title: Keep the count in step
hints:
  - Two things must change. The trigger must fire for more kinds of write, and the function must know what to do for each.
  - Fire it `after insert or update or delete`. A delete has only `old`. An update has `old` and `new`, and their `post_id` may differ.
  - Unless `tg_op` is `'INSERT'`, take one from the count of `old.post_id`. Then, unless it is `'DELETE'`, add one to that of `new.post_id`.
probes:
  - goal: The count is right after inserts, edits, moves and deletes
    run: select post_id, comment_count from posts
    sameAs: select post_id, count(comment_id) as comment_count from posts left join comments using (post_id) group by post_id
    changes: [insert comments, update comments, delete comments]
    tries: 36
    advice:
      - tried: delete
        lacks: trigger ... delete ... on
        say: No trigger fires on a delete. Add that event.
      - tried: update
        lacks: trigger ... update ... on
        say: No trigger fires on an update. Add that event.
      - tried: insert
        lacks: trigger ... insert ... on
        say: No trigger fires on an insert. Add that event.
      - when: different
        tried: update ... set post_id
        lacks: old.post_id
        say: "A comment that is updated leaves the post in `old`, and joins the post in `new`. The two may be the same."
      - when: different
        tried: update ... set body
        say: An edit that keeps the post must leave its count as it was.
  - goal: Reading the count does not read `comments`
    run: select comment_count from posts
    plan: { lacks: on comments }
    advice: Keep the count stored in the table `posts`.
  - goal: The posts and comments are kept
    keeps: [select post_id from posts, select comment_id from comments]
