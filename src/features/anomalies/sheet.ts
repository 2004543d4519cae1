import { prepare } from "../../checker/answer.ts";
import { type Fact, type Facts, tupleOf } from "../../checker/facts.ts";
import type { Part } from "../../checker/model/parts.ts";
import { Writer } from "../../checker/sql/write.ts";
import { columnNamed, plainValue, rowKey } from "../../checker/tables.ts";
import {
  type Cell,
  type Connection,
  type Grid,
  rolledBack,
} from "../../core/database/connection.ts";
import { type Exercise, ExerciseError } from "../../core/exercises/exercise.ts";
import { type Damage, type SheetRow, findDamage } from "./damage.ts";
import { type Exchange, NOT_NULL_VIOLATION, send } from "./exchange.ts";
import { flatPart } from "./flat-table.ts";
import { type AnomalyKind, type Scenario, deriveScenarios } from "./scenarios.ts";
import { storyOf } from "./wording.ts";

/** What a learner can do in the grid. Rows keep their numbers, deleted or not. */
export type Edit =
  | { kind: "update"; row: number; column: string; value: Cell }
  | { kind: "delete"; rows: number[] }
  | { kind: "insert"; cells: Cell[] };

/** A scenario as it is offered over the grid. */
export interface Challenge {
  kind: AnomalyKind;
  story: string;
  edit: Edit;
  /** The cells that hold the fact at stake. */
  rows: number[];
  columns: string[];
}

/** The ugly table after some edits. */
export interface Sheet extends Grid {
  table: string;
  key: string[];
  states: SheetRow["state"][];
  damage: Damage[];
  /** The last edit, as SQL. */
  exchange?: Exchange;
  challenges: Challenge[];
}

/** Starts from the setup and makes each edit in turn, so that undo is one edit fewer. */
export async function editSheet(db: Connection, exercise: Exercise, edits: Edit[]): Promise<Sheet> {
  const facts = await prepare(db, { ...exercise, brief: false });
  if (!facts) throw new ExerciseError(`${exercise.id} has no facts to show. Give it \`facts\`.`);
  const part = flatPart(db, facts);
  return rolledBack(db, () => {
    const grid = new LiveGrid(db, part);
    const challenges = deriveScenarios(facts).map((it) => challengeOf(it, facts, grid.rows));
    const exchange = edits.map((edit) => grid.apply(edit)).at(-1);
    return {
      table: part.table.name,
      key: part.keys[0] ?? [],
      columns: facts.names,
      rows: grid.rows.map(({ fact }) => tupleOf(fact, facts.names)),
      states: grid.rows.map(({ state }) => state),
      damage: findDamage(facts, grid.rows),
      exchange,
      challenges,
    };
  });
}

function challengeOf(scenario: Scenario, { names }: Facts, sheet: SheetRow[]): Challenge {
  const { kind, rule, subject } = scenario;
  const about = (fact: Fact): string => rowKey(tupleOf(fact, rule.from));
  const rows = sheet.flatMap(({ fact }, at) => (about(fact) === about(subject) ? [at] : []));
  const common = { kind, story: storyOf(scenario), rows, columns: [...rule.from, ...rule.to] };
  if (scenario.kind === "delete") return { ...common, edit: { kind: "delete", rows } };
  if (scenario.kind === "insert")
    return { ...common, edit: { kind: "insert", cells: tupleOf(subject, names) } };
  const { attribute: column, value } = scenario;
  return {
    ...common,
    columns: [column],
    edit: { kind: "update", row: rows[0] ?? 0, column, value },
  };
}

/** Keeps rows where the learner last saw them, though Postgres moves a row that it updates. */
class LiveGrid {
  rows: (SheetRow & { id?: Cell })[] = [];
  readonly #db: Connection;
  readonly #part: Part;
  readonly #writer: Writer;

  constructor(db: Connection, part: Part) {
    this.#db = db;
    this.#part = part;
    this.#writer = new Writer(db);
    this.#read("delete");
  }

  apply(edit: Edit): Exchange {
    this.rows = this.rows.filter(({ state }) => state !== "refused");
    const exchange = send(this.#db, this.#sqlFor(edit));
    this.#read(edit.kind);
    if (edit.kind === "insert" && exchange.refusal === NOT_NULL_VIOLATION) {
      this.rows.push({ fact: this.#factOf(edit.cells), state: "refused" });
    }
    return exchange;
  }

  #sqlFor(edit: Edit): string {
    const part = this.#part;
    if (edit.kind === "insert") {
      const given = [...this.#factOf(edit.cells)].filter(([, cell]) => cell !== null);
      return this.#writer.insert(part, new Map(given));
    }
    const where = (row: number): string =>
      this.#writer.where(part, this.rows[row]?.fact ?? new Map(), part.keys[0] ?? []);
    if (edit.kind === "delete") {
      return `delete from ${part.table.sql}\nwhere ${edit.rows.map(where).join("\n   or ")}`;
    }
    const set = this.#writer.assignments(part, new Map([[edit.column, edit.value]]), [edit.column]);
    return `update ${part.table.sql}\nset ${set}\nwhere ${where(edit.row)}`;
  }

  #factOf(cells: Cell[]): Fact {
    return new Map(this.#part.attributes.map((name, at) => [name, cells[at] ?? null]));
  }

  #read(after: Edit["kind"]): void {
    const { table, attributes } = this.#part;
    const columns = attributes.map((name) => plainValue(columnNamed(table, name)));
    const now = this.#db
      .query(`select ctid, ${columns.join(", ")} from ${table.sql}`)
      .rows.map(([id, ...cells]) => ({ id, fact: this.#factOf(cells), state: "live" as const }));
    const fresh = now.filter(({ id }) => !this.rows.some((row) => row.id === id));
    this.rows = this.rows.map((row) => {
      if (now.some(({ id }) => id === row.id) || row.state !== "live") return row;
      return (after === "update" && fresh.shift()) || { fact: row.fact, state: "deleted" };
    });
    this.rows.push(...fresh);
  }
}
