title: Bring production back into line
probes:
  - goal: The columns match those of development
    group: columns
    run: |
      select attname, format_type(atttypid, atttypmod) as type, attnotnull as not_null
      from pg_attribute where attrelid = 'prod.plots'::regclass and attnum > 0 and not attisdropped
    rows:
      - [plot_no, integer, true]
      - [tenant, text, true]
      - [rent, "numeric(6,2)", true]
      - [has_shed, boolean, true]
    advice: Change `prod.plots` so that its columns are the expected ones.
  - goal: Production has its own plots, without sheds, and none from development
    group: columns
    run: select plot_no, tenant, rent, has_shed from prod.plots where plot_no in (14, 15, 16) or tenant = 'Test Tenant'
    rows:
      - [14, Ida Brandt, 40, false]
      - [15, Yusuf Kaya, 55, false]
      - [16, Peg Mills, 40, false]
  - goal: A new plot may be free, and has no shed by default
    group: columns
    each: { rent: [0, 0.50, 9999.99] }
    run: insert into prod.plots (plot_no, tenant, rent) values (9001, 'Ida Brandt', {{rent}}) returning has_shed
    rows: [false]
    advice:
      - when: [different, 23502]
        say: "`has_shed` needs the default `false`."
  - goal: A negative rent is refused
    each: { rent: [-1, -0.01] }
    run: update prod.plots set rent = {{rent}} where plot_no = 14
    group: columns
    fails: [23, P0]
    advice:
      - lacks: check
        say: Add the check that development has.
  - goal: A repeated plot number is refused
    run: update prod.plots set plot_no = 14 where plot_no = 15
    fails: [23, P0]
    advice: "`plot_no` must stay the primary key."
hints:
  - The two comparisons in the lesson found four differences. Each needs one change.
  - Use `alter table prod.plots` to add a column, change a type, set `not null`, and add a check. The rent is `numeric(6, 2)`.
  - The changes are `add has_shed boolean not null default false`, `alter rent type numeric(6, 2)`, `alter tenant set not null` and `add check (rent >= 0)`.
