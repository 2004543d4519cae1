import { createdBy, referencedBy } from "../definitions.ts";
import { type Edit, replace, type Situation } from "../finding.ts";
import { nameOf } from "../names.ts";
import { find, findAll, has, type Span } from "../span.ts";

const MOST_STATEMENTS = 200;

function filledBy(statement: Span): string | undefined {
  const name = find(statement, /^insert into (TABLE)/)?.group(1);
  return name && nameOf(name.text);
}

/**
 * Brings each definition forward to before its first use, and the rows of each table to before
 * those that refer to them. No statement is moved past one that changes what is already there.
 */
export function reorder({ statement, scope }: Situation): Edit[] | undefined {
  const rest = scope.statements.filter(({ start }) => start >= statement.start);
  const barrier = rest.findIndex((it) =>
    has(it, /^(?:drop|alter|update|delete|commit|rollback)\b/),
  );
  const slots = barrier < 0 ? rest : rest.slice(0, barrier);
  const ordered = new Set<Span>();
  const waiting = new Set<Span>();

  function needs(slot: Span): Span[] {
    const columns = scope.definitions.find((own) => own.statement.start === slot.start)?.columns;
    const named = (pattern: RegExp): string[] =>
      findAll(slot, pattern).map((match) => nameOf(match.group(1).text));
    const used = [
      ...named(/\b(?:references|into|from|join|on) (TABLE)/),
      ...(columns ?? []).map(({ rest }) => nameOf(find(rest, /^NAME/)?.text ?? "")),
    ];
    const own = filledBy(slot);
    const creation = slots.find((other) => own !== undefined && createdBy(other) === own);
    const parents = creation
      ? referencedBy(creation)
      : (scope.tables.find(({ name }) => name === own)?.parents ?? []);
    const read = own === undefined ? [] : [...parents, ...named(/\b(?:from|join) (TABLE)/)];
    return slots.filter((other) => {
      const [created, filled] = [createdBy(other), filledBy(other)];
      if (created !== undefined) return other !== slot && used.includes(created);
      return filled !== undefined && filled !== own && read.includes(filled);
    });
  }

  function place(slot: Span): boolean {
    if (ordered.has(slot)) return true;
    if (waiting.has(slot)) return false;
    waiting.add(slot);
    for (const other of needs(slot)) {
      // A table that is made from a query would copy its rows too soon.
      const copiesRows = createdBy(other) !== undefined && has(other, /\bselect\b/);
      if (!ordered.has(other) && (copiesRows || !place(other))) return false;
    }
    ordered.add(slot);
    return true;
  }

  if (slots.length > MOST_STATEMENTS || !slots.every(place)) return undefined;
  const texts = [...ordered].map(({ text }) => text);
  return slots.map((slot, index) => replace(slot, texts[index] ?? slot.text));
}
