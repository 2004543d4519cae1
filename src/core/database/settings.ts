import { PGlite } from "@electric-sql/pglite";

const SETTINGS = {
  // Keeps the WebAssembly heap at its smallest size.
  shared_buffers: "16MB",
  // These size the lock tables, which the snapshot holds. docs/limits.md says what fits.
  max_connections: "40",
  max_wal_senders: "0",
  autovacuum_worker_slots: "1",
  // Reserving space in the usual way copies the whole file each time that it grows.
  file_extend_method: "write_zeros",
  // With the default, runaway recursion overflows the JavaScript stack first, and ruins the
  // instance without an error. With this it is an ordinary 54001.
  max_stack_depth: "100kB",
  // Lets two transactions overlap on the one connection.
  max_prepared_transactions: "2",
  // Its timer never stops, and would keep a discarded instance in memory.
  log_startup_progress_interval: "0",
};

export const START_PARAMETERS: string[] = [
  ...PGlite.defaultStartParams,
  ...Object.entries(SETTINGS).flatMap(([name, value]) => ["-c", `${name}=${value}`]),
];
