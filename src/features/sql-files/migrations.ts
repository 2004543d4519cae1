// The conventions of migration tools.

/** `down.sql`, `3_users.down.sql`, and Flyway's `U3__users.sql`. */
const UNDOES = /(^|[/\\._-])(down|rollback)\.sql$|(^|[/\\])U\d[\d._]*__[^/\\]*$/i;
/** Where dbmate, goose and sql-migrate start the part of a file that does it, or that undoes it. */
const SECTION = /^(?=--\s*(?:migrate:|\+goose |\+migrate )(?:up|down)\b)/im;
const DOWN_SECTION = /^--\s*(migrate:|\+goose |\+migrate )down\b/i;
const NUMBERED = /(^|[/\\])v?\d/i;
/** Flyway runs these after all of its numbered migrations. */
const REPEATABLE = /(^|[/\\])R__[^/\\]*$/;

export interface Script {
  path: string;
  text: string;
}

export function undoesMigration(path: string): boolean {
  return UNDOES.test(path);
}

/** The lines stay, empty, so that errors keep their line numbers. */
export function withoutDownSections(text: string): string {
  return text
    .split(SECTION)
    .map((section) => (DOWN_SECTION.test(section) ? section.replace(/.+/g, "") : section))
    .join("");
}

export function inRunningOrder(scripts: Script[]): Script[] {
  const areNumbered = scripts.every(({ path }) => NUMBERED.test(path) || REPEATABLE.test(path));
  // Without numbers to go by, `data.sql` must still come after `schema.sql`.
  const isLate = ({ path, text }: Script): number =>
    Number(areNumbered ? REPEATABLE.test(path) : !/\bcreate\s+table\b/i.test(text));
  return scripts.toSorted(
    (a, b) => isLate(a) - isLate(b) || a.path.localeCompare(b.path, "en", { numeric: true }),
  );
}
