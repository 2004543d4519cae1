import { PrecacheController } from "workbox-precaching";
import { type Report, type SiteEntry, namesFor, sourceOf } from "./protocol.ts";
import { verified } from "./revision.ts";

// TypeScript cannot load its service worker types beside the DOM's.
interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};
/** Filled in by src/build/offline.ts. */
declare const SITE_ENTRIES: SiteEntry[];

const { scope } = self.registration;
const names = namesFor(scope);
const channel = new BroadcastChannel(names.channel);
const report = (message: Report): void => channel.postMessage(message);

const entries = new Map(SITE_ENTRIES.map((entry) => [new URL(entry[0], scope).href, entry]));
const total = SITE_ENTRIES.reduce((sum, [, , bytes]) => sum + bytes, 0);
let stored = 0;

class StaleFile extends Error {}

/** What is stored is never asked for again, so a file of another build must not get in. */
async function ofThisBuild(response: Response, entry: SiteEntry): Promise<Response> {
  const first = response.ok ? await verified(response, entry) : response;
  if (first) return first;
  // A cache on the way may not have seen this address.
  const address = new URL(`${sourceOf(entry)}?revision=${entry[1]}`, scope);
  const second = await verified(await fetch(address, { cache: "reload" }), entry);
  if (!second?.ok) throw new StaleFile(`${entry[0]} is not of this build.`);
  return second;
}

const precache = new PrecacheController({
  cacheName: names.files,
  plugins: [
    {
      async requestWillFetch({ request, state = {} }) {
        const entry = (state.entry = entries.get(request.url));
        return entry
          ? new Request(new URL(sourceOf(entry), scope), { cache: request.cache })
          : request;
      },
      async fetchDidSucceed({ response, state }) {
        return state?.entry ? ofThisBuild(response, state.entry) : response;
      },
      async handlerDidRespond({ request }) {
        stored += entries.get(request.url)?.[2] ?? 0;
        report({ percent: Math.floor((100 * stored) / total) });
      },
    },
  ],
});
precache.addToCacheList(SITE_ENTRIES.map(([url, revision]) => ({ url, revision })));

/** A build takes over only when all of it is stored, and then without waiting for tabs to close. */
async function install(event: WorkerEvent): Promise<void> {
  try {
    await precache.install(event);
  } catch (error) {
    const isFull = error instanceof Error && error.name === "QuotaExceededError";
    report({ failure: isFull ? "storage" : error instanceof StaleFile ? "stale" : "download" });
    throw error;
  }
  void self.skipWaiting();
}

/** Sets aside the hashed files that this build drops, since an open tab may yet ask for them. */
async function retire(): Promise<void> {
  const files = await caches.open(names.files);
  // Workbox stores a file with no hash in its name under a query.
  const dropped = (await files.keys()).filter(({ url }) => !url.includes("?") && !entries.has(url));
  if (dropped.length === 0) return;
  await caches.delete(names.retired);
  const retired = await caches.open(names.retired);
  for (const request of dropped) {
    const response = await files.match(request);
    if (response) await retired.put(request, response);
  }
}

async function activate(event: WorkerEvent): Promise<void> {
  // With no room for the old files, an old tab is asked to reload.
  await retire().catch(() => undefined);
  await precache.activate(event);
  await self.clients.claim();
}

async function savedCopy(address: string): Promise<Response | undefined> {
  const key = precache.getCacheKeyForURL(address);
  const own = key && (await caches.match(key, { cacheName: names.files, ignoreVary: true }));
  // While the next build takes over, even this build's files may have been retired.
  return own || caches.match(address, { cacheName: names.retired, ignoreVary: true });
}

async function answer(request: Request): Promise<Response> {
  const { origin, pathname, search } = new URL(request.url);
  const address = origin + pathname.replace(/\/index\.html$/, "/");
  if (entries.has(`${address}/`)) return Response.redirect(`${address}/${search}`);
  const saved = await savedCopy(address);
  if (saved) return saved;
  try {
    return await fetch(request);
  } catch (error) {
    const page = request.mode === "navigate" && (await savedCopy(`${scope}404.html`));
    if (!page) throw error;
    return new Response(page.body, { status: 404, headers: { "Content-Type": "text/html" } });
  }
}

self.addEventListener("install", (event) => event.waitUntil(install(event)));
self.addEventListener("activate", (event) => event.waitUntil(activate(event)));
self.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method === "GET" && url.startsWith(scope)) event.respondWith(answer(event.request));
});
