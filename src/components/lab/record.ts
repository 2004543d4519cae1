import { type Lab, PARTS } from "../../features/lab/lab.ts";
import { numeral } from "../../core/prose/words.ts";
import { AGREEMENTS, CANNOT_SHOW, type Measurement, entriesOf } from "./figures.ts";
import { sayBytes, sayInterval, saySpread, sayTime } from "./figures.ts";
import { sayLeads, sayMix, sayWinner } from "./mix.ts";

export const QUESTIONS = {
  query: "Which query needs this, and how often?",
  gain: "What is the gain, and what does it cost?",
  keeper: "Who keeps the copy in step?",
};

export type Decision = Record<keyof typeof QUESTIONS | "choice", string>;

export const UNDECIDED: Decision = { choice: "", query: "", gain: "", keeper: "" };

/** A decision record in Markdown, with the SQL as it was measured. */
export function writeRecord(
  lab: Lab,
  measurement: Measurement,
  power: number,
  decision: Decision,
  date: Date,
): string {
  const { rows, interval, repeats } = measurement.input;
  const entries = entriesOf(measurement);
  const table = [
    ["Design", "One read", "One write", "Tables", "Indexes", "Pages a read", "Pages a write"],
    Array<string>(7).fill("---"),
    ...entries.map(({ name, read, write, bytes, pages }) => [
      name,
      ...[read, write].map((it) => `${sayTime(it.median)} (${saySpread(it)})`),
      ...[bytes.tables, bytes.indexes].map(sayBytes),
      ...[pages.read, pages.write].map(Math.round),
    ]),
  ];
  const refreshes = entries.some(({ sql }) => sql.refresh.trim());
  return `${[
    `# Decision record: ${lab.title}`,
    date.toLocaleDateString("en-GB", { dateStyle: "long" }),
    "## Decision",
    decision.choice || "Not decided yet.",
    ...Object.entries(QUESTIONS).flatMap(([key, question]) => [
      `## ${question}`,
      plain(decision[key as keyof Decision].trim()) || "Not answered yet.",
    ]),
    "## Figures",
    `- Read: ${lab.read}\n- Write: ${lab.write}`,
    `Measured on ${numeral(rows)} ${lab.unit}. Each time is the median of ${repeats} repeats, with their range, less the fastest and the slowest.${refreshes ? ` A refresh follows ${sayInterval(interval)}, and counts as write time.` : ""}`,
    table.map((cells) => `| ${cells.join(" | ")} |`).join("\n"),
    `At ${sayMix(power)}: ${sayWinner(entries, power)} ${sayLeads(entries)}`,
    `Compared with “${entries[0]?.name}”:`,
    entries
      .slice(1)
      .map(({ name, agreement }) => `- “${name}” ${AGREEMENTS[agreement.state]}.`)
      .join("\n"),
    "## What these figures cannot show",
    CANNOT_SHOW.map((line) => `- ${line}`).join("\n"),
    "## What was measured",
    "`{{rows}}` is the size, and `{{n}}` is the number of the read or write.",
    fence(lab.generate),
    ...entries.flatMap(({ name, sql }) => [
      `### ${name}`,
      fence(
        PARTS.filter((part) => sql[part].trim())
          .map((part) => `-- ${part}\n${sql[part]}`)
          .join("\n\n"),
      ),
    ]),
  ].join("\n\n")}\n`;
}

/** Keeps the learner's words from being read as HTML, links, headings or an unclosed fence. */
function plain(text: string): string {
  return text.replace(/[\\<[*]|(?<=^ *)[#>]|`(?=``)|~(?=~~)/gm, "\\$&");
}

function fence(sql: string): string {
  const longest = (sql.match(/`+/g) ?? []).reduce((most, it) => Math.max(most, it.length), 2);
  const ticks = "`".repeat(longest + 1);
  return `${ticks}sql\n${sql}\n${ticks}`;
}
