import { type HandIn, answerTo, readHandIn } from "./hand-in.ts";
import { InputError } from "./input.ts";

/** A file as it was read: a hand-in, or why it is not one. */
export interface Received {
  file: string;
  handIn?: HandIn;
  problem?: string;
}

/** A line of the grid. One with a `problem` is not marked. */
export interface Row extends Received {
  notes: string[];
}

const byText = new Intl.Collator("en", { numeric: true, sensitivity: "accent" }).compare;

export async function receive(
  file: string,
  read: () => Promise<Uint8Array>,
  codePage?: string,
): Promise<Received> {
  try {
    return { file, handIn: readHandIn(await read(), codePage) };
  } catch (error) {
    const { message } = error as Error;
    const problem = error instanceof InputError ? message : `The file cannot be read: ${message}`;
    return { file, problem };
  }
}

/** The assignments that the files name, the commonest first. */
export function namedAssignments(received: Received[]): string[] {
  const votes = new Map<string, number>();
  for (const { handIn } of received) {
    if (handIn) votes.set(handIn.assignment, (votes.get(handIn.assignment) ?? 0) + 1);
  }
  return [...votes].sort(([, a], [, b]) => b - a).map(([fragment]) => fragment);
}

/** A row for each file, in order of name, with a learner's latest file first. */
export function roster(received: Received[], fragment: string, ids: string[]): Row[] {
  const sorted = [...received].sort(
    (a, b) =>
      Number(!a.handIn) - Number(!b.handIn) ||
      byText(a.handIn?.name ?? "", b.handIn?.name ?? "") ||
      Date.parse(b.handIn?.at ?? "") - Date.parse(a.handIn?.at ?? "") ||
      byText(a.file, b.file),
  );
  const rows: Row[] = [];
  for (const it of sorted) rows.push(rowOf(it, rows, fragment, ids));
  return rows;
}

function rowOf(received: Received, above: Row[], fragment: string, ids: string[]): Row {
  const { handIn } = received;
  const row: Row = { ...received, notes: [] };
  if (!handIn) return row;
  if (handIn.assignment !== fragment) {
    if (!ids.some((id) => answerTo(handIn, id))) {
      return { ...row, problem: "The file is for another assignment." };
    }
    row.notes.push("Made from a different link, and marked against this one.");
  }
  const namesakes = above.filter(
    (it) => !it.problem && byText(it.handIn?.name ?? "", handIn.name) === 0,
  );
  const original = namesakes.find((it) =>
    ids.every((id) => it.handIn && answerTo(it.handIn, id)?.sql === answerTo(handIn, id)?.sql),
  );
  if (original) return { ...row, problem: `The same name and answers as ${original.file}.` };
  const [latest] = namesakes;
  if (!latest) return row;
  if (namesakes.length === 1) latest.notes.push("The latest of the files with this name.");
  row.notes.push("An earlier file with this name.");
  return row;
}
