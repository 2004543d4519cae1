import type { Connection } from "../database/connection.ts";

/** SQL that makes something, and the key of that thing if others may need it. */
export interface Piece {
  key: string | null;
  sql: string;
}

/**
 * What needs what, by key. A part counts as the whole that it is made with: a default as its table,
 * a view's rule as the view, an array type as its element. Sequences do not wait for their owners.
 */
const NEEDS = `select classid || '/' || objid, refclassid || '/' || refobjid, deptype = 'i' and objsubid = 0
    from pg_depend d where objid >= 16384 and refobjid >= 16384 and deptype in ('n', 'a', 'i', 'e')
      and not (deptype = 'a' and classid = 'pg_class'::regclass and objid in (select seqrelid from pg_sequence))
  union all select 'pg_class'::regclass::oid || '/' || adrelid, refclassid || '/' || refobjid, false
    from pg_attrdef a join pg_depend d on classid = 'pg_attrdef'::regclass and objid = a.oid
    join pg_attribute c on c.attrelid = adrelid and c.attnum = adnum
    where refclassid <> 'pg_proc'::regclass or c.attgenerated <> ''`;

/** Keeps the order given, except that each piece follows those that it needs. */
export function inOrder(db: Connection, pieces: Piece[]): Piece[] {
  const rows = db.query(NEEDS).rows as [from: string, to: string, isPart: string][];
  const byKey = new Map(pieces.map((piece) => [piece.key, piece]));
  const wholes = new Map(
    rows.filter((row) => row[2] === "t").map(([part, whole]) => [part, whole]),
  );
  const wholeOf = (key: string): string => {
    const whole = byKey.has(key) ? undefined : wholes.get(key);
    return whole ? wholeOf(whole) : key;
  };
  const needs = new Map<string | null, string[]>();
  for (const [from, to] of rows) {
    const whole = wholeOf(from);
    needs.set(whole, [...(needs.get(whole) ?? []), wholeOf(to)]);
  }

  const seen = new Set<Piece>();
  function visit(piece: Piece | undefined): Piece[] {
    if (!piece || seen.has(piece)) return [];
    seen.add(piece);
    return [...(needs.get(piece.key) ?? []).flatMap((key) => visit(byKey.get(key))), piece];
  }
  return pieces.flatMap(visit);
}
