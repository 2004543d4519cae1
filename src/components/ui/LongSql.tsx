import type { JSX } from "preact";
import { SqlCode } from "./SqlCode.tsx";
import "./long-sql.css";

/** Colouring more than this would hold up the page. */
const MOST_COLOURED = 20_000;

/** SQL of any length, as text. */
export function LongSql({ sql }: { sql: string }): JSX.Element {
  if (sql.length <= MOST_COLOURED) return <SqlCode sql={sql} />;
  return <textarea class="sql-code long-sql" aria-label="The script" readOnly value={sql} />;
}
