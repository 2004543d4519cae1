title: Import the file without its repeats
hints:
  - It is the same three inserts that split the export, in the same order. What is new is that some of the rows are there already.
  - Use `lower(manager_email)` in both places where the email is stored. Managers and locations need `on conflict do nothing`, and leads need `do update`.
  - Inside `create procedure import_leads() language sql as $$ ... $$;`, start with `insert into managers select distinct lower(manager_email), manager_name from lead_import on conflict do nothing;`. Do the same for locations. End the insert of leads with `on conflict (lead_no) do update set stage = excluded.stage`.
probes:
  - goal: New managers are added once, in lower case, and the others are unchanged
    group: import
    given: call import_leads()
    run: select manager_email, manager_name from managers
    sameAs: |
      select manager_email, manager_name from {{old.managers}}
      union
      select lower(manager_email), manager_name from {{old.lead_import}}
      where lower(manager_email) not in (select manager_email from {{old.managers}})
    data: lead_import
    values: &files
      lead_no: [201, 203, 207, 230, 231, 232]
      company: [Cobalt, Nova Labs]
      stage: [new, quoted, won]
      location, region, manager_email, manager_name:
        - [Leeds, North, kim@example.com, K. Park]
        - [York, Yorkshire, KIM@example.com, K. Park]
        - [Bath, West, Noa@example.com, Dev Rao]
        - [Hove, South, Uma@example.com, Uma Shah]
        - [Hove, South, uma@example.com, Uma Shah]
        - [Rye, South, UMA@example.com, Uma Shah]
        - [Deal, South, Dev@example.com, D. Rao]
    tries: 7
    advice:
      - when: 42883
        lacks: procedure import_leads()
        say: Create the procedure `import_leads()`.
      - when: [missing, extra, different]
        lacks: lead_import
        say: Read every value from `lead_import`.
      - when: [extra, different]
        lacks: lower
        say: Store `lower(manager_email)`.
      - when: 23505
        lacks: on conflict
        has: insert
        say: Each insert must allow for rows that are there already, and for rows that the file repeats.
      - when: different
        has: into managers ... do update
        say: Leave a manager who exists as they are. Use `do nothing`.
  - goal: New locations are added once, and the others are unchanged
    group: import
    given: call import_leads()
    run: select location, region, manager_email from locations
    sameAs: |
      select location, region, manager_email from {{old.locations}}
      union
      select location, region, lower(manager_email) from {{old.lead_import}}
      where location not in (select location from {{old.locations}})
    data: lead_import
    values: *files
    tries: 7
    advice:
      - when: different
        has: into locations ... do update
        say: Leave a location that exists as it is. Use `do nothing`.
  - goal: New leads are added, and a known lead takes only its new stage
    group: import
    given: call import_leads()
    run: select lead_no, company, stage, location from leads
    sameAs: |
      select lead_no, coalesce(l.company, f.company) as company, coalesce(f.stage, l.stage) as stage,
        coalesce(l.location, f.location) as location
      from {{old.leads}} l full join {{old.lead_import}} f using (lead_no)
    data: lead_import
    values: *files
    tries: 7
    advice:
      - when: different
        lacks: update
        say: For a lead that exists, update `stage` from the file.
  - goal: A second call changes nothing
    group: import
    given: |
      call import_leads();
      create temp table after_one_call as
      select * from leads full join locations using (location) full join managers using (manager_email);
      call import_leads()
    run: select * from leads full join locations using (location) full join managers using (manager_email)
    sameAs: select * from after_one_call
