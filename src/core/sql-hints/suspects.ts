import type { Finding, Situation } from "./finding.ts";
import { findHabits, findMarks } from "./mend.ts";
import { part } from "./span.ts";

/** What reading the statement finds: where Postgres stopped, and anywhere else in it. */
export function suspects({ script, statement, failure, scope }: Situation): {
  nearby?: Finding;
  elsewhere?: Finding;
} {
  // Any other class of error comes from a statement that Postgres understood.
  if (!/^(?:42|3F|0A|22023)/.test(failure.code)) return {};
  const isSyntax = failure.code === "42601";
  const asHabit = (found: Finding): Finding => ({ ...found, isHabit: true });
  const marks = findMarks(script.text, statement.start)
    .filter(({ start, end }) => end > statement.start && start < statement.end)
    .map(asHabit);
  const habits = findHabits(statement, scope).map(asHabit);
  const isUnder = ({ start, end }: Finding): boolean => start < failure.end && failure.start < end;
  const isBefore = ({ start }: Finding): boolean => isSyntax && start < failure.end;
  const isJustBefore = (habit: Finding): boolean =>
    isBefore(habit) && part(script, habit.end, failure.start).code.trim() === "";

  const elsewhere = marks[0] ?? habits.find(isBefore) ?? habits[0];
  if (failure.position === undefined) return { elsewhere };
  const nearby =
    marks.find(isUnder) ??
    marks.find(isBefore) ??
    habits.find((habit) => isUnder(habit) || isJustBefore(habit));
  return { nearby, elsewhere };
}
