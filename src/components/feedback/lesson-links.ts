import type { RuleId } from "../../checker/finding.ts";

const WORKSPACE = "anomalies#let-postgres-keep-the-rules";

/** The lesson that explains each rule: its id, and perhaps `#` and one of its headings. */
const RULE_LESSONS: Partial<Record<RuleId, string>> = {
  "sql-error": WORKSPACE,
  timeout: WORKSPACE,
  "cannot-judge": WORKSPACE,
  "missing-attribute": "anomalies#a-table-for-the-mechanics",
  "not-atomic": "lists-in-cells",
  "partial-dependency": "second-normal-form",
  "transitive-dependency": "third-normal-form",
  "determinant-not-key": "boyce-codd",
  "multivalued-dependency": "fourth-normal-form",
  "lossy-join": "good-and-bad-splits",
  "lost-dependency": "good-and-bad-splits#a-split-that-forgets-a-rule",
  "lost-data": "anomalies#a-table-for-the-mechanics",
  "missing-primary-key": "keys#tell-postgres",
  "unenforced-key": "keys#tell-postgres",
  "missing-foreign-key": "anomalies#point-from-one-table-to-the-other",
  "open-transaction": "isolation",
  "own-rows": "anomalies#a-table-for-the-mechanics",
  "needless-split": "third-normal-form#when-to-stop",
  "needless-table": "third-normal-form#when-to-stop",
  "unique-as-primary-key": "keys#tell-postgres",
  "strict-key": "keys#tell-postgres",
  "lookup-without-unique": "keys#keys-that-you-make-up",
  "misleading-name": "users-and-addresses#one-way-to-spell-a-name",
  "nullable-column": "nulls-and-subtypes",
  "poor-type": "types-and-values",
  "mixed-naming": "users-and-addresses#one-way-to-spell-a-name",
  "unindexed-foreign-key": "indexes-and-plans",
};

/** Where in the site a rule is explained. A probe is explained by its exercise's own lesson. */
export function explanationPath(rule: RuleId, ownLesson?: string): string | undefined {
  const target = rule === "failed-probe" ? ownLesson : RULE_LESSONS[rule];
  // With an anchor, a link to the lesson that is open only scrolls, and the feedback stays.
  const [lesson, heading = "main"] = target?.split("#") ?? [];
  return lesson && `lessons/${lesson}/#${heading}`;
}

/** The lesson that the exercise belongs to, on an exercise's own page. */
export function ownLesson(): string | undefined {
  return document.querySelector<HTMLElement>("[data-own-lesson]")?.dataset.ownLesson;
}
