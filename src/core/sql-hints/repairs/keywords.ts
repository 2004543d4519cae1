import { code } from "../../prose/words.ts";
import { insert } from "../finding.ts";
import { findAll } from "../span.ts";
import { excerpt } from "../wording.ts";
import { COST, type Repairer, backFrom, shown } from "./repair.ts";

/** The small words that are easily left out. */
const KEYWORDS =
  "by from into table values key as on set where and or references then end join to primary if".split(
    " ",
  );

export const missingKeywords: Repairer = (scene) => {
  const { tokens, stopped, isSyntax } = scene;
  if (!isSyntax) return [];
  const gaps = backFrom({ ...scene, stopped: stopped - 1 }, 2);
  return gaps.flatMap((index, rank) => {
    const token = tokens[index];
    // Where any word will do, a keyword would only be read as a name.
    if (!token || scene.test([insert(token.end, " any_name")]).result === "works") return [];
    const isUpperCase = /^[A-Z]+$/.test(tokens[0]?.text ?? "");
    // Anywhere else, `null` would stand in for a value that the learner has yet to write.
    const words = /^(?:not|is)$/i.test(token.text) ? [...KEYWORDS, "null"] : KEYWORDS;
    return words.map((word) => ({
      start: token.start,
      end: token.end,
      cause: `The keyword ${code(word)} is missing after ${shown(scene, index)}.`,
      unsure: { cause: `A keyword is missing after ${shown(scene, index)}.` },
      fix: `Add ${code(word)} there.`,
      edits: [insert(token.end, ` ${isUpperCase ? word.toUpperCase() : word}`)],
      cost: COST.keyword + 10 + rank,
      isGuess: true,
    }));
  });
};

const JOIN_ALONE =
  /(?<!\b(?:cross|natural(?: \w+){0,2}) )\bjoin (TABLE)(?: (?:as )?(?!(?:on|using|where|join|left|right|inner|full|cross|group|order|limit|union)\b)NAME)?(?= ?(?:$|\)|(?:on conflict|where|join|left|right|inner|full|cross|group|order|limit|union)\b))/;

export const joinConditions: Repairer = ({ statement, isSyntax }) =>
  (isSyntax ? findAll(statement, JOIN_ALONE) : []).map((join) => ({
    start: join.start,
    end: join.end,
    cause: `The join to ${excerpt(join.group(1).text)} has no condition, so Postgres cannot tell which rows belong together.`,
    fix: "After the table, add `on` and the columns that must be equal. If they have the same name in both tables, `using` and that name in parentheses does the same.",
    edits: [insert(join.end, " on true")],
    cost: COST.keyword,
    isPlaceholder: true,
  }));
