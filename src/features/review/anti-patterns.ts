/** The anti-patterns that a lesson's frontmatter can describe, and that a review can link to. */
export const ANTI_PATTERNS = [
  "copied-data",
  "select-star",
  "monolithic-table",
  "no-primary-key",
  "too-many-indexes",
  "n-plus-one",
  "ignoring-isolation",
  "unindexed-foreign-keys",
  "hard-coded-values",
  "wrong-types",
  "unread-plans",
  "no-constraints",
  "schema-drift",
  "untested-backups",
  "entity-attribute-value",
  "polymorphic-references",
  "table-per-year",
] as const;

export type AntiPatternId = (typeof ANTI_PATTERNS)[number];
