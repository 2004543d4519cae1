// SQL's words, for hints, coloring, completion and making names.

/* @__NO_SIDE_EFFECTS__ */
function words(list: string): ReadonlySet<string> {
  return new Set(list.split(/\s+/));
}

/** The words that cannot name a table or a column. A test compares them with Postgres's list. */
export const RESERVED = words(`all analyse analyze and any array as asc asymmetric authorization
  binary both case cast check collate collation column concurrently constraint create cross
  current_catalog current_date current_role current_schema current_time current_timestamp
  current_user default deferrable desc distinct do else end except false fetch for foreign freeze
  from full grant group having ilike in initially inner intersect into is isnull join lateral
  leading left like limit localtime localtimestamp natural not notnull null offset on only or order
  outer overlaps placing primary references returning right select session_user similar some
  symmetric system_user table tablesample then to trailing true union unique user using variadic
  verbose when where window with`);

export const COMMANDS = words(`create insert select update delete alter drop truncate begin commit
  rollback explain with`);

/** The keywords that a learner is likely to type, and so to mistype. */
export const KEYWORDS = words(`${[...COMMANDS].join(" ")} add always and between by cascade case
  check column conflict constraint default distinct domain else exists foreign from function
  generated group having identity index inner into join key left like limit not nothing null offset
  order outer primary references rename restrict returning right set table temporary then trigger
  type union unique using values view when where`);

/** Those, and the rest that a course on design uses. */
export const ALL_KEYWORDS = words(`${[...KEYWORDS].join(" ")} after all analyze any as asc before
  cast cross deferrable desc do each end enum except execute false filter for full if ilike in
  intersect is lateral materialized on or over partition recursive replace returns row savepoint
  stored to true`);

export const TYPES = words(`bigint bigserial bit bool boolean bytea char character date daterange
  decimal double float float4 float8 inet int int2 int4 int8 integer interval json jsonb money
  numeric real serial smallint smallserial text time timestamp timestamptz tsrange tstzrange
  tsvector uuid varchar xml`);

export const FUNCTIONS = words(`abs array_agg array_length avg btrim coalesce concat concat_ws count
  date_part date_trunc dense_rank extract gen_random_uuid generate_series greatest initcap
  jsonb_array_elements jsonb_array_elements_text least length lower max min nextval now nullif
  random rank regexp_replace regexp_split_to_table replace round row_number split_part string_agg
  string_to_array string_to_table substring sum to_char to_date trim unnest upper`);
