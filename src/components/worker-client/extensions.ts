import { archives } from "virtual:postgres-extensions";
import { archivesFor } from "../../core/database/extension-names.ts";
import { collect, download } from "../../worker/browser/download.ts";

/** pgcrypto, much the largest, is 1.1 MB. */
const DOWNLOAD_MS = 120_000;

/** The page keeps them, so that a worker started after Stop needs no network. */
const downloads = new Map<string, Promise<Uint8Array>>();

/** The archives that scripts need. One that cannot be had is left out, and Postgres then says so. */
export async function downloadArchives(scripts: string[]): Promise<Record<string, Uint8Array>> {
  const found: Record<string, Uint8Array> = {};
  async function get(name: string): Promise<void> {
    const file = archives[name];
    if (!file) return;
    const tar =
      downloads.get(name) ??
      download(
        file,
        AbortSignal.timeout(DOWNLOAD_MS),
        () => undefined,
        (stream) => collect(stream, file.bytes),
      );
    downloads.set(name, tar);
    await tar.then(
      (bytes) => (found[name] = bytes),
      () => downloads.delete(name),
    );
  }
  await Promise.all([...new Set(scripts.flatMap(archivesFor))].map(get));
  return found;
}
