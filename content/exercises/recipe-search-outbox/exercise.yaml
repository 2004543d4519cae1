title: Keep the search engine in step
hints:
  - A document draws on two tables. Each needs a trigger.
  - In a delete, the id is in `old`. When a cook changes, every recipe of theirs is out of date.
  - On `recipes`, insert `coalesce(new.recipe_id, old.recipe_id)` into `outbox` after each insert, update or delete. On `cooks`, after an update, `insert into outbox select recipe_id from recipes where cook_id = new.cook_id`.
probes:
  - goal: The copy is right after each sync
    group: queue
    given: call sync_search()
    run: select recipe_id, title, cook from search_copy
    sameAs: select recipe_id, title, name as cook from recipes join cooks using (cook_id)
    after: call sync_search()
    changes: [insert recipes, update recipes, delete recipes, update cooks]
    tries: 28
    advice:
      - tried: update cooks
        lacks: on cooks
        say: A cook's name is in the copy too. Add a trigger on `cooks`.
      - tried: insert
        lacks: trigger ... insert ... on recipes
        say: No trigger fires when a recipe is inserted. Add that event.
      - tried: delete
        lacks: trigger ... delete ... on recipes
        say: No trigger fires when a recipe is deleted. Add that event.
      - tried: update recipes
        lacks: trigger ... update ... on recipes
        say: No trigger fires when a recipe is updated. Add that event.
      - when: [extra, 23502]
        tried: delete
        lacks: old
        say: In a delete, the id is in `old`.
  - goal: A write queues the recipes that it affects, and no others
    group: queue
    each: &writes
      write:
        - insert into recipes values (9001, 'Flatbread', 22)
        - update recipes set title = 'Bean casserole' where recipe_id = 1
        - update recipes set cook_id = 43 - cook_id where recipe_id = 2
        - delete from recipes where recipe_id = 1
        - update cooks set name = 'Ines Prado' where cook_id = 21
        - update cooks set name = (select name from cooks where cook_id = 22) where cook_id = 21
        - update recipes set title = 'Pea fritters' where recipe_id = 1
        - insert into cooks values (9001, 'Ines')
    given: delete from outbox; {{write}}
    run: select distinct recipe_id from outbox
    sameAs: |
      select recipe_id
      from (recipes join cooks using (cook_id)) as n
      full join ({{old.recipes}} r join {{old.cooks}} c using (cook_id)) as o using (recipe_id)
      where (n.title, n.cook_id, n.name) is distinct from (o.title, o.cook_id, o.name)
    advice:
      - when: extra
        tried: update cooks
        say: Queue only that cook's recipes, by `cook_id`.
  - goal: The copy waits for the sync
    group: queue
    each: *writes
    given: "{{write}}"
    run: select * from search_copy
    sameAs: select * from {{old.search_copy}}
    advice: Leave `search_copy` to `sync_search()`, and do not call that from a trigger.
