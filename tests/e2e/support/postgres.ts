import { execFileSync } from "node:child_process";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Where Debian's packages put each version. */
const VERSIONS = "/usr/lib/postgresql";
const NOBODY = 65534;

/** The folder of the newest PostgreSQL server's programs. */
export function findPostgres(): string | undefined {
  return (existsSync(VERSIONS) ? readdirSync(VERSIONS) : [])
    .sort((a, b) => Number(b) - Number(a))
    .map((version) => join(VERSIONS, version, "bin"))
    .find((folder) => existsSync(join(folder, "initdb")));
}

/** Starts a server of its own, which listens only on a socket in its temporary folder. */
export function startServer() {
  const folder = mkdtempSync(join(tmpdir(), "nflab-pg-"));
  // Postgres will not run as root.
  const owner = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  if (owner.uid) chownSync(folder, NOBODY, NOBODY);
  const env = { PGHOST: folder, PGUSER: "postgres", PGDATA: join(folder, "data"), PGTZ: "UTC" };
  const run = (program: string, parameters: string[], input?: string) =>
    execFileSync(join(findPostgres()!, program), parameters, {
      ...owner,
      env,
      input,
      cwd: folder,
      encoding: "utf8",
      stdio: "pipe",
      maxBuffer: 1e8,
    });
  run("initdb", ["--no-sync", "--no-locale", "--encoding=UTF8", "--username=postgres"]);
  const settings = `-c listen_addresses= -c fsync=off -k ${folder}`;
  run("pg_ctl", ["start", "--log=log", `--options=${settings}`]);
  return {
    /** Makes a database, and runs a script in it with psql. Any error is thrown. */
    load(database: string, script: string) {
      run("createdb", [database]);
      run("psql", ["--no-psqlrc", "--set=ON_ERROR_STOP=1", database], script);
    },
    dump: (database: string, ...options: string[]) => run("pg_dump", [...options, database]),
    stop() {
      run("pg_ctl", ["stop", "--mode=immediate"]);
      rmSync(folder, { recursive: true });
    },
  };
}
