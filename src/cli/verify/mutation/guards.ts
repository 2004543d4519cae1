import { type Edit, type Span, type Word, closing, within } from "./source.ts";

/** Makes a trigger miss the updates of one column. */
export function events(words: Word[], span: Span, columns: string[]): Edit[] {
  return within(words, span, "update")
    .filter((at) => words[at + 1]?.text !== "of" && columns.length > 1)
    .flatMap((at) =>
      columns.map((missed) => {
        const text = `of ${columns.filter((name) => name !== missed).join(", ")}`;
        return { from: at + 1, to: at + 1, text };
      }),
    );
}

/** Lets a policy allow too much, or too little. */
export function policies(words: Word[], span: Span, table: string): Edit[] {
  const [, to] = span;
  const [using] = within(words, span, "using (");
  const [check] = within(words, span, "check (");
  const add = (at: number, text: string): Edit => ({ from: at, to: at, text });
  const opened = [using, check].flatMap((at) =>
    at === undefined ? [] : [{ from: at + 2, to: closing(words, at + 1), text: "true" }],
  );
  const isGeneral = using !== undefined && within(words, span, "for").length === 0;
  return [
    ...opened,
    ...(check === undefined ? [add(to, "with check (true)")] : []),
    ...(isGeneral ? [add(using, "for select")] : []),
    ...[
      "select using (true)",
      "insert with check (true)",
      "update using (true) with check (false)",
      "update using (false) with check (true)",
      "delete using (true)",
    ].map((rest) => add(to, `; create policy wider on ${table} for ${rest}`)),
  ];
}
