title: Keep both rules
probes:
  - goal: The lessons and the plan are kept
    keeps: [lessons, room_plan]
  - goal: Tutors can share a room at different times
    given: insert into room_plan (tutor, day, room) values ('Dr Vance', 'Tue', 'Birch'), ('Dr Vance', 'Wed', 'Oak')
    changes: [insert lessons, "update lessons (tutor, day, starts, room)"]
    values:
      { starts: ["16:00", "17:00", "20:00"], lessons.room: [Oak, Birch], topic: [Algebra, Graphs] }
    fails: 23
    tries: 120
    advice:
      - when: 23505
        say: Only the room, the day and the time together are unique.
    rules:
      - goal: Two lessons cannot be in one room at one time
        brokenBy: select room, day, starts from lessons group by 1, 2, 3 having count(*) > 1
        advice: The room, the day and the time must be unique together in `lessons`, with no other column.
      - goal: A lesson, new or changed, must be in the room that the plan gives
        brokenBy: select * from lessons where (tutor, day, room) not in (select tutor, day, room from room_plan)
        advice: One foreign key must include the tutor, the day and the room.
hints:
  - Each rule needs a constraint of its own. One says that something appears only once. The other says that a row must match a row in another table.
  - The first is a `unique` on three columns of `lessons`. The second is a foreign key on three columns, and those must first be `unique` together in `room_plan`.
  - Add `unique (room, day, starts)` to `lessons`, and `unique (tutor, day, room)` to `room_plan`. Then `alter table lessons add foreign key (tutor, day, room) references room_plan (tutor, day, room);`.
