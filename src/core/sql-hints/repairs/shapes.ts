// Slips in the shape of a statement, which are more than one mark too many or too few.
import { code } from "../../prose/words.ts";
import { readDefinition } from "../definitions.ts";
import { insert, replace } from "../finding.ts";
import { find, findAll, has, part } from "../span.ts";
import { excerpt } from "../wording.ts";
import { COST, type Repair, type Repairer, backFrom, shown } from "./repair.ts";

/** How many places are tried for the end of a group. */
const MOST_ENDS = 12;

/** Both parentheses are left out, as in `check price > 0`. */
export const missingParentheses: Repairer = (scene) => {
  const { tokens, stopped, isSyntax, script } = scene;
  const [before, first] = [tokens[stopped - 1], tokens[stopped]];
  if (!isSyntax || before?.kind !== "word") return [];
  const common = { cost: COST.shape, isGuess: true };
  const empty: Repair = {
    ...common,
    start: before.start,
    end: before.end,
    cause: `${excerpt(before.text)} needs parentheses after it, even with nothing between them.`,
    fix: `Write ${excerpt(`${before.text}()`)}.`,
    edits: [insert(before.end, "()")],
  };
  if (!first || has(part(script, first.start, first.end), /^[,;)]/)) {
    return /^(?:function|procedure|call)$/i.test(tokens[stopped - 2]?.text ?? "") ? [empty] : [];
  }
  const ends = tokens
    .slice(stopped)
    .filter((_, at, rest) =>
      /^(?:[,;)]|references|and|or|order|group|not|)$/i.test(rest[at + 1]?.text ?? ""),
    );
  const cause = `What follows ${shown(scene, stopped - 1)} must be in parentheses.`;
  return [...new Set([...ends.slice(0, MOST_ENDS), ...ends.slice(-1)])].map((last) => ({
    ...common,
    start: first.start,
    end: last.end,
    cause,
    fix: `Write ${excerpt(`${before.text} (${script.text.slice(first.start, last.end)})`)}.`,
    edits: [insert(first.start, "("), insert(last.end, ")")],
  }));
};

/** Conditions are joined by `and` or `or`, and the items of a list by commas. */
export const wrongSeparators: Repairer = (scene) => {
  const { tokens, statement, isSyntax } = scene;
  const common = { cost: COST.shape, isGuess: true };
  const comma = isSyntax ? backFrom(scene, 1).flatMap((at) => tokens[at] ?? []) : [];
  const assignments = find(statement, /^update\b.*?\bset\b(.*?)(?:\b(?:from|where)\b|$)/s)?.group(
    1,
  );
  const ands = assignments ? findAll(assignments, /\s+and(?= NAME ?=)/) : [];
  const sizes = findAll(statement, /\b(?:numeric|decimal) ?\( ?\d+(\.)\d+ ?\)/);
  return [
    ...comma
      .filter(({ text }) => text === ",")
      .map((mark) => ({
        ...common,
        start: mark.start,
        end: mark.end,
        cause: "A comma cannot join two conditions, or the two ends of a range.",
        fix: "Write `and` in place of the comma. If either condition is enough, write `or`.",
        edits: [replace(mark, " and ")],
        isPlaceholder: true,
      })),
    ...ands.slice(0, 1).map(({ end }) => ({
      ...common,
      start: end - "and".length,
      end,
      cause: "The assignments after `set` are separated by commas, not by `and`.",
      fix: "Write a comma in place of `and`.",
      edits: ands.map((and) => replace(and, ",")),
    })),
    ...sizes.slice(0, 1).map(({ start, end, text }) => ({
      ...common,
      start,
      end,
      cause: `The two numbers in ${code(text)} are separated by a comma, not by a dot.`,
      fix: `Write ${code(text.replace(".", ","))}.`,
      edits: sizes.map((size) => replace(size.group(1), ",")),
    })),
  ];
};

/** A column's name is two words, as in `phone number text`. */
export const spacedNames: Repairer = ({ statement, script, failure, isSyntax }) => {
  const column = readDefinition(statement)?.columns.find(
    ({ start, end }) => start <= failure.start && failure.start < end,
  );
  const name =
    isSyntax && column && find(column, /^([a-z]\w*) (?!int|varchar|text\b)([a-z]\w*)(?= \w)/);
  if (!name || name.text.includes("\n")) return [];
  const [first, second] = [name.group(1), name.group(2)];
  const joined = `${first.text}_${second.text}`;
  const uses = findAll(part(script, name.start), /\b(\w+)(?=( (\w+)))/).filter(
    (use) => use.code === first.code && use.group(3).code === second.code,
  );
  return [
    {
      start: name.start,
      end: name.end,
      cause: `${excerpt(name.text)} cannot be a name, because it has a space in it.`,
      fix: `Write ${code(joined)}.`,
      edits: uses.map((use) => replace(use.group(2), `_${use.group(3).text}`)),
      cost: COST.shape,
      isGuess: true,
    },
  ];
};

/** A heading or a remark between two statements. */
export const bareNotes: Repairer = ({ statement, script, isSyntax, stopped }) => {
  const line = find(statement, /^[^\n]+(?=\n|$)/);
  const isSql =
    !line ||
    has(
      line,
      /^[.\\]|[(*='"]|\b(?:select|insert|update|delete|create|from|table|into|values|set|where|by|go)\b/,
    );
  const endsLine = line && /^[^\S\n]*(?:\n|$)/.test(script.text.slice(line.end));
  if (!isSyntax || stopped > 0 || isSql || !endsLine) return [];
  return [
    {
      start: line.start,
      end: line.end,
      cause: `${excerpt(line.text.trim())} is not the beginning of any SQL statement.`,
      fix: "If it is a note, begin the line with `--` to make it a comment.",
      edits: [insert(line.start, "-- ")],
      cost: COST.note,
      isGuess: true,
    },
  ];
};
