import { code } from "../../prose/words.ts";
import { type Diagnosis, replace, type Situation } from "../finding.ts";
import { SILENT_MARKS } from "../habits/characters.ts";
import { fold, nameOf, sqlName } from "../names.ts";
import { scan } from "../scan.ts";
import { findAll, part, type Span } from "../span.ts";

type Found = ReturnType<Diagnosis>;

export function mentions(span: Span, name: string): Span[] {
  return findAll(span, /NAME/).filter(({ text }) => nameOf(text) === name);
}

/** Where a name stands in the statement, for the errors that come with no position. */
export function placeOf(
  name: string,
  { statement, failure }: Situation,
): { start?: number; end?: number } {
  const mention = mentions(part(statement, failure.start), name)[0];
  return mention ? { start: mention.start, end: mention.end } : {};
}

/** An existing name that differs only by characters that came in with pasted text. */
function disguised(name: string, existing: string[], { script }: Situation): Found {
  const clean = (text: string): string => text.replace(/[\p{Z}\p{Cf}“”„«»＂]/gu, "").toLowerCase();
  const real = existing.find(
    (other) => /[^ -~]/.test(other) && other !== name && clean(other) === clean(name),
  );
  if (real === undefined) return undefined;
  const [written] = mentions(script, real);
  const mark =
    written &&
    scan(script.text, SILENT_MARKS).find(
      ({ start, end }) => start < written.end && written.start < end,
    );
  if (mark) return { ...mark, edits: [] };
  return {
    cause: `The real name is ${code(real)}: it was created with curly quotes or an invisible character in it.`,
    fix: "Create it again, and type the name instead of pasting it.",
  };
}

function otherCase(name: string, existing: string[], situation: Situation): Found {
  const real = existing.find(
    (other) => other !== name && other.toLowerCase() === name.toLowerCase(),
  );
  if (real === undefined) return undefined;
  const { script, statement, scope } = situation;
  const advice = {
    cause:
      real === fold(real)
        ? `Double quotes keep capitals, but the name is ${code(real)}: a name written without quotes is stored in lower case.`
        : `${code(real)} was created in double quotes, so its capitals count. A name without quotes is read in lower case.`,
    fix: `Write ${code(sqlName(real))}.`,
  };
  const alsoMeansAnother = scope.tableNames.has(name) || scope.columnNames.has(name);
  const edits = mentions(part(script, statement.start), name).map((mention) =>
    replace(mention, sqlName(real)),
  );
  return { ...advice, ...placeOf(name, situation), edits: alsoMeansAnother ? undefined : edits };
}

/** Advice for a name that exists, but not quite as it looks or as it is written. */
export function similar(name: string, existing: string[], situation: Situation): Found {
  return disguised(name, existing, situation) ?? otherCase(name, existing, situation);
}
