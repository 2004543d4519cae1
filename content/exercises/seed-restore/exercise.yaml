title: Restore to Tuesday night
probes:
  - goal: The number of packets is right
    group: rows
    run: select count(*) as packets from packets
    rows: [199]
    advice:
      - lacks: "'/tmp/sunday.csv'"
        say: Start from the full backup.
      - lacks: "'/tmp/monday-changed.csv'"
        say: Tuesday's file holds only that day's changes. Apply Monday's too.
      - lacks: "'/tmp/tuesday-numbers.csv'"
        say: A deleted packet leaves no changed row. Remove those that are missing from Tuesday's list.
  - goal: The checksum matches
    group: rows
    run: select md5(string_agg((packet_no, variety, seeds, changed_on)::text, ';' order by packet_no)) as checksum from packets
    rows: [e8068c982d0bd8a7edb66236e35cf91d]
    advice:
      - lacks: "'/tmp/tuesday-changed.csv'"
        say: Apply Tuesday's changes too.
      - A packet must end with its latest values. Tuesday's replace Monday's, and Monday's replace Sunday's.
  - goal: The primary key is kept
    keeps: select pg_get_constraintdef(oid) as key from pg_constraint where conrelid = 'packets'::regclass and contype = 'p'
    advice: Restore into the table that is there.
hints:
  - Start from the full backup, and go through the days in order. Then think about the packets that were deleted.
  - For each day, copy its changed rows into an empty staging table, delete those packets from `packets`, and insert the new rows. Only Tuesday's list of numbers is needed.
  - Start with `copy packets from '/tmp/sunday.csv' (format csv)`. Follow step 5 of the demonstration for Monday, empty `changed`, and repeat for Tuesday. Finish with step 6, on `/tmp/tuesday-numbers.csv`.
