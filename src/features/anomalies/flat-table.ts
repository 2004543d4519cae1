import { type Facts, tupleOf } from "../../checker/facts.ts";
import { plainHolding } from "../../checker/matching/holdings.ts";
import type { Part } from "../../checker/model/parts.ts";
import { type FilledTable, cellOf, columnNamed, fill, rowKey } from "../../checker/tables.ts";
import { readCatalog } from "../../core/database/catalog.ts";
import type { Connection } from "../../core/database/connection.ts";
import { candidateKeys } from "../../core/theory/keys.ts";
import { isSubset } from "../../core/theory/sets.ts";

const FLAT_TABLE = "one_big_table";

/**
 * The ugly table, in a database that holds the setup. If no setup table is simply the facts (it
 * has lists in its cells, say), they are put in a table of their own, keyed as well as can be.
 */
export function flatPart(db: Connection, facts: Facts): Part {
  const { keys } = candidateKeys(facts.names, facts.goal.dependencies);
  const table = facts.setupTables.find((it) => isTheFacts(it, facts)) ?? create(db, facts, keys);
  const holdings = new Map(
    facts.attributes.map((it) => [it.name, plainHolding(table, columnNamed(table, it.name), it)]),
  );
  return { table, holdings, references: [], attributes: facts.names, keys };
}

function isTheFacts(table: FilledTable, { names, rows }: Facts): boolean {
  const stored = new Set(
    table.rows.map((row) => rowKey(names.map((name) => cellOf(table, row, name)))),
  );
  return (
    isSubset(
      names,
      table.columns.map(({ name }) => name),
    ) &&
    stored.size === rows.length &&
    rows.every((fact) => stored.has(rowKey(tupleOf(fact, names))))
  );
}

function create(db: Connection, facts: Facts, keys: string[][]): FilledTable {
  db.query(`create table ${FLAT_TABLE} as ${facts.goal.facts}`);
  const key = keys
    .map((names) => facts.attributes.filter(({ name }) => names.includes(name)))
    .find((attributes) => attributes.every(({ cells }) => !cells.includes(null)));
  const [count] = db.query(`select count(*) from ${FLAT_TABLE}`).rows;
  if (key && Number(count?.[0]) === facts.rows.length) {
    db.query(`alter table ${FLAT_TABLE} add primary key (${key.map(({ sql }) => sql).join(", ")})`);
  }
  const table = readCatalog(db).find(({ name }) => name === FLAT_TABLE);
  if (!table) throw new Error(`${FLAT_TABLE} was not created`);
  return fill(db, table);
}
