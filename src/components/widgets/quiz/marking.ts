import { plural } from "../../../core/prose/words.ts";
import { refuse } from "../props.ts";
import type { Remark } from "../words.ts";

export interface Option {
  text: string;
  why: string;
  correct?: boolean;
}

export interface Question {
  question: string;
  options: Option[];
}

/** Fails the build unless the question can be answered, and every option is explained. */
export function requireQuestion({ question, options }: Question): void {
  if (typeof question !== "string" || !question.trim()) refuse("<Quiz>", "give it a `question`.");
  const where = `<Quiz question="${question}">`;
  if (!Array.isArray(options) || options.length < 2)
    refuse(where, "give it two `options` or more.");
  options.forEach((option, at) => {
    const { text, why, correct = false, ...rest } = { ...option };
    const place = `option ${at + 1}`;
    if (![text, why].every((it) => typeof it === "string" && it.trim())) {
      refuse(where, `give ${place} a \`text\` and a \`why\`.`);
    }
    const [unknown] = Object.keys(rest);
    if (unknown) refuse(where, `${place} has "${unknown}". Use only text, why and correct.`);
    if (typeof correct !== "boolean")
      refuse(where, `write \`correct: true\` in ${place}, unquoted.`);
  });
  if (!options.some(({ correct }) => correct)) {
    refuse(where, "no option is correct. Add `correct: true` to at least one.");
  }
}

export function hasSeveralAnswers(options: Option[]): boolean {
  return options.filter(({ correct }) => correct).length > 1;
}

/** The tone is "ok" only when exactly the correct options are chosen. */
export function markAnswer(options: Option[], chosen: number[]): Remark {
  const wrong = chosen.filter((at) => !options[at]?.correct).length;
  const missed = options.filter(({ correct }, at) => correct && !chosen.includes(at)).length;
  if (wrong + missed === 0) return { tone: "ok", text: "That is right." };
  if (!hasSeveralAnswers(options)) return { tone: "danger", text: "Not that one. Try another." };
  const faults = [
    wrong > 0 && `${wrong} of your choices ${wrong === 1 ? "is" : "are"} wrong.`,
    missed > 0 && `You have ${plural(missed, "right option")} still to find.`,
  ];
  return { tone: wrong > 0 ? "danger" : "warning", text: faults.filter(Boolean).join(" ") };
}
