title: Key a three-way link
hints:
  - Fix any two of person, production and job. For which pair is there only one answer for the third?
  - That pair is the key. Each of the three columns also needs a foreign key, so fill `jobs` first.
  - Create `jobs (job text primary key)`, and fill it with `select distinct job from duties`. Then `alter table duties add primary key (production, job)`, and add three foreign keys.
probes:
  - goal: "`jobs` lists the three jobs"
    run: select job from jobs where job in ('lighting', 'props', 'sound')
    rows: [lighting, props, sound]
    advice:
      - when: 42P01
        say: Create `jobs`, and fill it from `duties`.
      - when: repeated
        say: Fill it with `select distinct`.
  - goal: The duties are kept
    keeps: duties
  - goal: A person may take more jobs, and a new job needs only a row in `jobs`
    given: insert into jobs (job) values ('puppets')
    changes: [insert duties, update duties, insert jobs (job), delete jobs, delete crew]
    values:
      duties.crew_no: [81, 83, 909]
      duties.production: [The Tempest, Twelfth Night, No Such Play]
      duties.job: [lighting, sound, puppets, suond]
      jobs.job: [rigging, sound]
    advice:
      - when: 23514
        say: A list in a check needs a change for each new job. Use only a foreign key to `jobs`.
      - when: 23505
        tried: duties
        say: Only the production and the job together are unique.
    rules:
      - goal: A job cannot be listed twice
        brokenBy: select job from jobs group by job having count(*) > 1
        advice: "`job` must be a key of `jobs`."
      - goal: A second person for one job on a production is refused
        brokenBy: select production, job from duties group by 1, 2 having count(*) > 1
        advice: The production and the job must be unique together, with no other column.
      - goal: An unknown person is refused
        brokenBy: select * from duties where crew_no not in (select crew_no from crew)
        advice: "`crew_no` needs a foreign key to `crew`."
      - goal: An unknown production is refused
        brokenBy: select * from duties where production not in (select production from productions)
        advice: "`production` needs a foreign key to `productions`."
      - goal: An unknown job is refused
        brokenBy: select * from duties where job not in (select job from jobs)
        advice: "`duties.job` needs a foreign key to `jobs`."
