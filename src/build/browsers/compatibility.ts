import { createRequire } from "node:module";
import type { CompatData, Identifier } from "@mdn/browser-compat-data";
import { OLDEST } from "../../features/browsers/oldest.ts";

const data = createRequire(import.meta.url)("@mdn/browser-compat-data") as CompatData;

const BROWSERS = { ...OLDEST, safari_ios: OLDEST.safari };

/** MDN's entry for a global, such as `Map`, or for a member of one, such as its `groupBy`. */
export function entryOf(owner: string | undefined, name: string): Identifier | undefined {
  const { builtins } = data.javascript;
  if (!owner) return builtins?.[name] ?? data.api[name] ?? data.api.Window?.[name];
  const parent = builtins?.[owner] ?? builtins?.Intl?.[owner] ?? data.api[owner];
  return parent?.[name] ?? parent?.[`${name}_static`];
}

/** The supported browsers that lack a feature, each with the version that brought it, if any did. */
export function lacking(entry: Identifier | undefined): string[] {
  const support = entry?.__compat?.support;
  if (!support) return [];
  return Object.entries(BROWSERS).flatMap(([browser, oldest]) => {
    const versions = [support[browser as keyof typeof BROWSERS] ?? []]
      .flat()
      .filter((it) => !it.flags && !it.prefix && !it.alternative_name)
      // A range that has ended counts only if a later one took over, as when a fault was fixed.
      .filter((it, _, all) => !it.version_removed || all.some((next) => !next.version_removed))
      .flatMap(({ version_added: added }) => (added ? [added.replace("≤", "")] : []))
      .sort(compareVersions);
    const [first] = versions;
    if (first && compareVersions(first, oldest) <= 0) return [];
    return first ? `${browser} before ${first}` : browser;
  });
}

function compareVersions(a: string, b: string): number {
  return a.localeCompare(b, "en", { numeric: true });
}
