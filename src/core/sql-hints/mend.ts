import { applyEdits, type Edit, type Finding, type Habit } from "./finding.ts";
import { CHARACTER_MARKS, SILENT_MARKS } from "./habits/characters.ts";
import { columnOptions } from "./habits/columns.ts";
import { batchSeparators, foreignStatements, SHELL_MARKS } from "./habits/commands.ts";
import { foreignFunctions, groupConcat } from "./habits/functions.ts";
import { doubleQuotedText, reservedNames } from "./habits/names.ts";
import {
  constraintsOutside,
  extraCommas,
  missingCommas,
  missingSemicolons,
} from "./habits/punctuation.ts";
import { defaultSchema, insertIgnore, queryPhrases, selectTop } from "./habits/queries.ts";
import { QUOTING_MARKS } from "./habits/quoting.ts";
import { alterations, tableOptions } from "./habits/tables.ts";
import { foreignTypes } from "./habits/types.ts";
import { scan } from "./scan.ts";
import { type KnownTable, readScope, type Scope } from "./scope.ts";
import { type Span, spanOf } from "./span.ts";

const MARKS = [...CHARACTER_MARKS, ...QUOTING_MARKS, ...SHELL_MARKS];

/** A stage can be trusted only once those before it have nothing left to mend. */
const STAGES: Habit[][] = [
  [batchSeparators],
  [missingSemicolons, foreignStatements],
  [constraintsOutside, missingCommas],
  [
    foreignTypes,
    columnOptions,
    tableOptions,
    alterations,
    insertIgnore,
    selectTop,
    queryPhrases,
    defaultSchema,
    groupConcat,
    foreignFunctions,
    reservedNames,
    doubleQuotedText,
    extraCommas,
  ],
];

/** One mend uncovers another, but never for long. */
const MOST_PASSES = 8;

/** The statements before `from` have run, so only what Postgres accepts silently is wrong there. */
export function findMarks(script: string, from: number): Finding[] {
  return [
    ...scan(script.slice(0, from), SILENT_MARKS),
    ...scan(" ".repeat(from) + script.slice(from), MARKS),
  ];
}

export function findHabits(statement: Span, scope: Scope): Finding[] {
  return STAGES.flat().flatMap((habit) => habit(statement, scope));
}

export interface Mended {
  script: string;
  /** What was mended. The offsets are those of the pass that found it. */
  findings: Finding[];
}

/** Makes every mechanical mend, from the statement that begins at `from` onwards. */
export function mend(original: string, from: number, tables: KnownTable[]): Mended {
  let findings = findMarks(original, from).filter(({ edits }) => edits);
  const marks = findings.flatMap(({ edits = [] }) => edits);
  const early = marks.filter(({ start }) => start < from);
  const firstUnrun = applyEdits(original.slice(0, from), early).trimEnd().length;
  let script = applyEdits(original, marks);

  for (let pass = 0; pass < MOST_PASSES; pass += 1) {
    const scope = readScope(spanOf(script), tables);
    const mends = nextMends(scope, firstUnrun);
    if (mends.length === 0) break;
    const edits = mends.flatMap((mended) => mended.edits ?? []);
    script = applyEdits(
      script,
      edits.map((edit) => withSemicolon(edit, script, scope)),
    );
    findings = findings.concat(mends);
  }
  return { script, findings };
}

/** A statement that is removed takes its semicolon with it. */
function withSemicolon(edit: Edit, script: string, { statements }: Scope): Edit {
  const isWhole =
    edit.text === "" &&
    statements.some(({ start, end }) => start === edit.start && end === edit.end);
  const semicolon = isWhole ? /^\s*;\s*/.exec(script.slice(edit.end)) : null;
  return semicolon ? { start: edit.start, end: edit.end + semicolon[0].length, text: "" } : edit;
}

function nextMends(scope: Scope, from: number): Finding[] {
  return scope.statements
    .filter(({ start }) => start >= from)
    .flatMap((statement) => {
      for (const stage of STAGES) {
        const mends = compatible(stage.flatMap((habit) => habit(statement, scope)));
        if (mends.length > 0) return mends;
      }
      return [];
    });
}

/** The findings whose edits can all be made at once. The others wait for the next pass. */
function compatible(findings: Finding[]): Finding[] {
  const taken = new Set<number>();
  const offsets = ({ start, end }: Edit): number[] =>
    Array.from({ length: end - start }, (_, index) => start + index);
  return findings.filter(({ edits }) => {
    const needed = edits?.flatMap(offsets);
    if (!needed || needed.some((offset) => taken.has(offset))) return false;
    for (const offset of needed) taken.add(offset);
    return true;
  });
}
