title: Contract without losing anything
hints:
  - "`cascade` silently drops the view. List everything that still needs `delivered`, and deal with each before the drop."
  - "There are three: the rows with no status, the view and the trigger. Parcel 2 shows why the backfill needs a `where`."
  - Update the rows `where status is null`, and `set not null`. Then `create or replace view waiting_parcels …`, `drop trigger fill_status on parcels`, and last `alter table parcels drop delivered`.
probes:
  - goal: Every parcel has the right status
    run: select parcel_no, town, status from parcels where parcel_no <= 5
    group: status
    rows:
      - [1, Leeds, delivered]
      - [2, York, returned]
      - [3, Hull, delivered]
      - [4, Ripon, waiting]
      - [5, Selby, waiting]
    advice:
      - lacks: update parcels
        say: Fill the missing statuses from `delivered`, before you drop it.
      - lacks: status is null | coalesce(status
        say: Change only the parcels that have no status.
  - goal: "`status` is required"
    run: update parcels set status = null where parcel_no = 1
    fails: [23, P0]
    advice: Use `alter status set not null`.
  - goal: "`delivered` is gone"
    run: select attname from pg_attribute where attrelid = 'parcels'::regclass and attname = 'delivered'
    rows: []
    advice: Drop the column, last of all.
  - goal: Inserts still work
    group: status
    each: { status: [waiting, delivered, returned] }
    run: insert into parcels (parcel_no, town, status) values (9001, 'Otley', '{{status}}') returning status
    sameAs: select '{{status}}' as status
    advice:
      - when: 42703
        say: The function of the trigger `fill_status` reads a column that is gone. Drop the trigger.
  - goal: The view lists the waiting parcels
    group: view
    run: select parcel_no, town from waiting_parcels
    sameAs: select parcel_no, town from parcels where status = 'waiting'
    changes: ["insert parcels (parcel_no, town, status)", update parcels (status)]
    values: { status: [waiting, returned, delivered] }
    tries: 8
    advice:
      - when: 42P01
        has: cascade
        say: "`cascade` dropped the view. Define it again, on `status`."
      - lacks: view waiting_parcels ... status = 'waiting'
        say: Define the view with `where status = 'waiting'`.
  - goal: The view leaves out a parcel with any other status
    group: view
    given: do $$ begin update parcels set status = 'lost' where parcel_no = 4; exception when others then null; end $$
    run: select parcel_no, town from waiting_parcels
    sameAs: select parcel_no, town from parcels where status = 'waiting'
    advice:
      - when: extra
        say: Define the view with `where status = 'waiting'`.
