title: Load the star
hints:
  - Begin with `create procedure load_star() language sql as $$ ... $$;`. Fill the dimension before the facts that refer to it.
  - You can empty both tables and fill them again, or upsert each and delete the facts whose ride has gone.
  - For a full reload, delete from `ride_facts` and then `station_dim`. Insert `stations` joined to `districts`, and then `select ride_no, station_no, started_at::date, minutes from rides`.
probes:
  - goal: A second load changes nothing
    group: load
    given: call load_star(); call load_star()
    run: select (select count(*) from station_dim) as stations, (select count(*) from ride_facts) as rides
    sameAs: select (select count(*) from stations) as stations, (select count(*) from rides) as rides
    advice:
      - when: 42883
        lacks: procedure load_star()
        say: Create the procedure `load_star()`.
      - when: 23505
        say: Allow for rows that are there already. Empty the table first, or use `on conflict`.
      - when: 23503
        say: A fact needs its station. Fill `station_dim` before `ride_facts`, and empty it after.
  - goal: The facts follow the rides
    group: load
    given: call load_star()
    run: select ride_no, station_no, day, minutes from ride_facts
    sameAs: select ride_no, station_no, started_at::date as day, minutes from rides
    after: call load_star()
    changes: [insert rides, update rides, delete rides]
    values:
      ride_no: [103, 190, 99, 191, 98, 192, 97, 193, 96, 194]
      started_at: [2025-06-05 23:59:59, 2025-06-09 00:00, 2024-12-31 12:30]
      minutes: [9, 17, 60]
    tries: 16
    advice:
      - when: missing
        tried: insert
        has: max(
        say: A ride may arrive late. Do not load only those after the last one loaded.
      - when: extra
        tried: delete
        say: A deleted ride must leave `ride_facts` too.
      - when: different
        tried: update
        say: A ride that was loaded before can be corrected in any column.
  - goal: The dimension follows the stations
    group: load
    given: call load_star()
    run: select station_no, station, district from station_dim
    sameAs: select station_no, station, district from stations join districts using (district_no)
    after: call load_star()
    writes:
      - insert into stations values (9001, 'Pier', 2); insert into rides values (9001, 9001, '2025-06-09 09:00', 9)
    changes: [insert stations, update stations, update districts]
    values: { station: [Town Hall, Market Square], district: [Docklands, Campus] }
    tries: 11
    advice:
      - when: different
        tried: update
        has: into station_dim ... do nothing
        say: "`do nothing` keeps the old name and district. Use `do update`."
      - when: 23503
        say: A fact needs its station. Fill `station_dim` before `ride_facts`.
  - goal: The source tables are kept
    group: load
    given: call load_star()
    keeps:
      [
        select district_no from districts,
        select station_no from stations,
        select ride_no from rides,
      ]
  - goal: Reading the star does not read the source
    run: select * from ride_facts join station_dim using (station_no)
    plan: { lacks: [on rides, on stations] }
    advice: "`station_dim` and `ride_facts` must stay tables."
