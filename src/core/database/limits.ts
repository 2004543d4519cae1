/** The stated limits, each explained in docs/limits.md. */
export const LIMITS = {
  /** How long one Run or Check may take, in milliseconds. */
  timeMs: 10_000,
  /** How long Postgres may take to start, once it has been downloaded, in milliseconds. */
  startMs: 60_000,
  /** How long the playground may take to rebuild its database, in milliseconds. */
  rebuildMs: 60_000,
  /** How long it may take to load a file, or to write the database as one, in milliseconds. */
  fileMs: 300_000,
  /** How long a lab may take to build and measure its designs, in milliseconds. */
  labMs: 600_000,
  /** How far Postgres's heap may grow, in MiB. */
  heapMiB: 512,
  /** How much its tables, log and temporary files may hold, in MiB. */
  filesMiB: 1024,
  /** The largest script, in UTF-8 bytes. */
  scriptBytes: 1_000_000,
  /** The largest file that is loaded into a database, in bytes. */
  fileBytes: 50_000_000,
  /** Rows kept of one result; the rest are only counted. */
  resultRows: 200,
  /** Characters kept of one cell of a result. */
  cellLength: 2_000,
  /** Results kept of one script; earlier ones are only counted. */
  results: 200,
  /** Cells kept of one script's results; past it, the earlier ones keep a row each. */
  resultCells: 20_000,
  /** Rows that the checker reads from one table. */
  tableRows: 50_000,
  /** Rows that a review of the playground reads from one table. */
  reviewRows: 500,
  /** Tables drawn in one diagram; past it, one table and its neighbors are. */
  diagramTables: 200,
} as const;
