import { signal } from "@preact/signals";
import { type Report, SERVICE_WORKER, namesFor } from "../../features/offline/protocol.ts";
import { url } from "../ui/url.ts";

export type Failure = "storage" | "download" | "stale" | "refused";

export type CopyState =
  "unknown" | "insecure" | "unsupported" | "absent" | "saving" | "saved" | "updating";

export const copyState = signal<CopyState>("unknown");
export const percent = signal(0);
export const failure = signal<Failure | undefined>(undefined);

const scope = (): string => new URL(url(), location.href).href;

/** This site's own registration, and not that of a site above it on the same host. */
async function registration(): Promise<ServiceWorkerRegistration | undefined> {
  const found = await navigator.serviceWorker.getRegistration(scope());
  return found?.scope === scope() ? found : undefined;
}

async function refresh(): Promise<void> {
  const found = await registration();
  const workers = [found?.installing, found?.waiting, found?.active];
  found?.addEventListener("updatefound", refresh);
  for (const worker of workers) worker?.addEventListener("statechange", refresh);
  const hasFiles = await caches.has(namesFor(scope()).files);
  const isSaved = hasFiles && found?.active?.state === "activated";
  const isBusy = workers.some((it) => it && it.state !== "activated" && it.state !== "redundant");
  if (isSaved) copyState.value = isBusy ? "updating" : "saved";
  else copyState.value = isBusy ? "saving" : "absent";
}

/** Keeps the signals true, whichever tab does the saving, until the result is called. */
export function watchCopy(): (() => void) | undefined {
  if (!navigator.serviceWorker) {
    copyState.value = isSecureContext ? "unsupported" : "insecure";
    return undefined;
  }
  const channel = new BroadcastChannel(namesFor(scope()).channel);
  channel.onmessage = ({ data }: MessageEvent<Report>) => {
    if ("failure" in data) failure.value = data.failure;
    else percent.value = data.percent;
    if (copyState.value === "absent") void refresh();
  };
  refresh().catch(() => (copyState.value = "unsupported"));
  return () => channel.close();
}

export async function saveCopy(): Promise<void> {
  failure.value = undefined;
  percent.value = 0;
  copyState.value = "saving";
  try {
    // Under its old address, a removed worker that still serves a tab can return with no files.
    await navigator.serviceWorker.register(url(`${SERVICE_WORKER}?saved=${Date.now()}`));
    // Asks the browser not to clear the copy when space is short. It may say no.
    void navigator.storage?.persist?.();
  } catch (error) {
    failure.value = error instanceof TypeError ? "download" : "refused";
  }
  await refresh();
}

export async function removeCopy(): Promise<void> {
  const { files, retired } = namesFor(scope());
  await (await registration())?.unregister();
  await Promise.all([caches.delete(files), caches.delete(retired)]);
  failure.value = undefined;
  await refresh();
}
