import { type Connection, SqlError } from "../../database/connection.ts";
import type { SqlFailure } from "../../database/script.ts";
import { type Statement, splitStatements } from "../../database/statements.ts";
import { find, spanOf } from "../span.ts";
import type { Stop } from "./results.ts";
import { type Sandbox, aside } from "./sandbox.ts";
import { send } from "./send.ts";

/** How many statements are run after the one that failed, to tell good repairs apart. */
const LOOKAHEAD = 20;
/** How many that have already run may be run again. */
const MOST_REPEATED = 40;
/** After this many milliseconds, nothing more is tried. */
const PATIENCE = 4_000;

/** Errors in the SQL or its data. Any other, such as a lack of memory, is not met twice. */
const REPAIRABLE = /^(?:0A|2[123]|3F|42)/;

const CREATE =
  /^create (?:or replace )?(?:temp |temporary |unlogged |unique |constraint )?(table|(?:materialized )?view|index|type|domain|function|procedure|sequence|trigger|policy) (?:if not exists )?(?!on\b)(TABLE)(?:[^;]*? on (TABLE))?/;

/** Runs changed copies of a script that failed, on the database as the failure left it. */
export class Trial {
  /** The failure, met again. If it is absent, a trial can prove nothing. */
  readonly baseline?: Stop;
  readonly #db: Connection;
  readonly #box: Sandbox;
  readonly #script: string;
  readonly #before: Statement[];
  readonly #failed: Statement;
  readonly #deadline = performance.now() + PATIENCE;
  /** For each statement that a trial went back to, whether the failure then happens again. */
  readonly #repeats = new Map<number, boolean>();

  constructor(
    db: Connection,
    box: Sandbox,
    script: string,
    before: Statement[],
    failure: SqlFailure,
  ) {
    const failed = failure.statement;
    this.#db = db;
    this.#box = box;
    this.#script = script;
    this.#before = before;
    this.#failed = failed;
    for (const statement of box.undone.slice(0, MOST_REPEATED)) this.#sendAside(statement);
    box.keep();
    if (!REPAIRABLE.test(failure.code)) return;
    this.baseline = send(db, { ...failed, sql: script.slice(failed.start, failed.end) }, box.depth);
    box.clear();
  }

  /** What stops `changed`, or "nothing". It is "unknown" if there is no fair way to try it. */
  run(changed: string): Stop | "nothing" | "unknown" {
    if (!this.baseline || performance.now() > this.#deadline) return "unknown";
    const first = this.#firstToRun(changed);
    if (first < this.#before.length && !this.#failsAgain(first)) return "unknown";
    return this.#runFrom(first, changed) ?? "nothing";
  }

  /** A statement that wrote rows is undone only by making its table again. */
  #firstToRun(changed: string): number {
    const starts = [...this.#before, this.#failed].map(({ start }) => start);
    let same = 0;
    while (same < this.#failed.start && changed[same] === this.#script[same]) same += 1;
    const first = Math.max(
      0,
      starts.findLastIndex((start) => start <= same),
    );
    const writes = /^(?:insert|update|delete|merge|alter|with)\b/i;
    return this.#before.slice(first).some(({ sql }) => writes.test(sql)) ? 0 : first;
  }

  #failsAgain(first: number): boolean {
    if (this.#before.length - first > MOST_REPEATED) return false;
    if (!this.#repeats.has(first)) {
      const message = this.#runFrom(first, this.#script)?.error.message;
      this.#repeats.set(first, message === this.baseline?.error.message);
    }
    return this.#repeats.get(first) ?? false;
  }

  #runFrom(first: number, changed: string): Stop | undefined {
    const repeated = this.#before.slice(first);
    const from = first === 0 ? 0 : (repeated[0] ?? this.#failed).start;
    const statements = splitStatements(changed.slice(from))
      .slice(0, repeated.length + 1 + LOOKAHEAD)
      .map((it) => ({ ...it, start: it.start + from, end: it.end + from }));
    try {
      for (const statement of repeated.toReversed()) this.#drop(statement);
      for (const [index, statement] of statements.entries()) {
        // What it did to a table that the script was given cannot be undone, nor done twice.
        if (statement.sql === repeated[index]?.sql) this.#sendAside(statement);
        else {
          const stop = send(this.#db, statement, this.#box.depth);
          if (stop) return stop;
        }
      }
      return undefined;
    } finally {
      this.#box.clear();
    }
  }

  /** Drops what a statement created. */
  #drop({ sql }: Statement): void {
    const created = find(spanOf(sql), CREATE);
    if (!created) return;
    const [kind = "", name, table] = [1, 2, 3].map((group) => created.group(group).text);
    const on = /^(?:trigger|policy)$/i.test(kind) ? `on ${table}` : "";
    const drop = `drop ${kind} if exists ${name} ${on} cascade`;
    this.#sendAside({ sql: drop, start: 0, end: drop.length });
  }

  #sendAside(statement: Statement): void {
    aside(this.#db, () => {
      const stop = send(this.#db, statement, this.#box.depth);
      if (stop) throw new SqlError(stop.error);
    });
  }
}
