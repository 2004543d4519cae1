import { readFile, readdir } from "node:fs/promises";
import { join } from "node:path";

const NOTICE_FILE = /^(licen[cs]e|copying|notice|third-?party)/i;
const RULE = "=".repeat(78);

/**
 * Packages that hold other people's work and ship no notice of it. The notices are in embedded/,
 * each true of the version given here.
 */
const EMBEDDED: Record<string, { version: string; file: string }> = {
  "@electric-sql/pglite": { version: "0.6.3", file: "pglite.txt" },
  "monaco-editor": { version: "0.58", file: "monaco-editor.txt" },
  "read-excel-file": { version: "9.3", file: "read-excel-file.txt" },
};

interface Manifest {
  name: string;
  version: string;
  license?: string;
}

/** The folder of the package that a bundled module came from. */
export function packageOf(moduleId: string): string | undefined {
  const path = moduleId.replaceAll("\\", "/").replace(/^\0|\?.*/g, "");
  return /^.*node_modules\/(@[^/]+\/)?[^./][^/]*/.exec(path)?.[0];
}

/** The notices of these packages. Neither their order nor their place on the disk matters. */
export async function noticesOf(folders: Iterable<string>): Promise<string> {
  const notices = await Promise.all(Array.from(folders, noticeOf));
  const lead =
    "Normal Form Lab includes the libraries and fonts below, each under its own license.";
  return `${[lead, ...[...new Set(notices)].sort()].join("\n\n\n")}\n`;
}

async function noticeOf(folder: string): Promise<string> {
  const manifest = JSON.parse(await readFile(join(folder, "package.json"), "utf8")) as Manifest;
  const { name, version, license } = manifest;
  const files = (await noticeFiles(folder)).sort();
  if (files.length === 0) throw new Error(`The site bundles ${name}, which has no license file.`);
  const texts = await Promise.all([...files, ...embeddedIn(manifest)].map(readNotice));
  const title = `${name} ${version}${license ? ` (${license})` : ""}`;
  return [`${RULE}\n${title}\n${RULE}`, ...texts].join("\n\n");
}

async function noticeFiles(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const found = entries
    .filter(({ name }) => NOTICE_FILE.test(name) && !/\.[cm]?[jt]s$/.test(name))
    .map(async (entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? noticeFiles(path) : [path];
    });
  return (await Promise.all(found)).flat();
}

function embeddedIn({ name, version }: Manifest): string[] {
  const known = EMBEDDED[name];
  if (!known) return [];
  if (`${version}.`.startsWith(`${known.version}.`)) {
    return [join(import.meta.dirname, "embedded", known.file)];
  }
  throw new Error(
    `${name} is now ${version}. Check src/build/licenses/embedded/${known.file} against what it holds, then raise its version in src/build/licenses/notices.ts.`,
  );
}

async function readNotice(file: string): Promise<string> {
  const text = (await readFile(file, "utf8")).replaceAll("\r\n", "\n");
  // Vite goes on to list its own dependencies, which stay out of the site.
  return text.replace(/^# Licenses of bundled dependencies[^]*/m, "").trim();
}
