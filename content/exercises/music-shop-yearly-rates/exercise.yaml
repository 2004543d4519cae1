title: Make the year a value
target: 3NF
facts: |
  select instrument, 2024 as year, rate_2024 as rate from old_rates where rate_2024 is not null
  union all select instrument, 2025, rate_2025 from old_rates
  union all select instrument, 2026, rate from rates_2026
dependencies:
  - instrument, year -> rate
hints:
  - "One row should say: this instrument, in this year, cost this much."
  - Make one table whose key is the instrument and the year. Fill it with three queries, each of which writes its year as a constant.
  - The first query is `select instrument, 2024, rate_2024 from old_rates where rate_2024 is not null`. Add those for 2025 and 2026 with `union all`.
probes:
  - goal: A new year needs only new rows
    add:
      - { instrument: Violin, year: 2027, rate: 15.50 }
      - { instrument: Violin, year: 2028, rate: 15.50 }
    advice:
      - when: 23514
        say: The design must accept later years as it is. Do not limit it to the years that are there now.
      - when: 23505
        say: A rate can stay the same from year to year. Remove that constraint, or change its columns.
  - goal: A year is stored as a number
    numeric: year
    advice: Give the column the type `integer`.
