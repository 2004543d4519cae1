// Runs on every page. After a redeploy, the files that an open tab has yet to load may be gone.
import { BUILD_META, LOAD_ERROR } from "../../features/offline/protocol.ts";
import styles from "./redeploy.css?inline";

function buildOf(page: Document): string | undefined {
  return page.querySelector<HTMLMetaElement>(`meta[name="${BUILD_META}"]`)?.content;
}

const NOTICE_ID = "newer-build";
const ownBuild = buildOf(document);

async function offerReloadIfStale(): Promise<void> {
  const html = await fetch(location.href, { cache: "reload" }).then(
    (response) => response.text(),
    () => "",
  );
  const latest = buildOf(new DOMParser().parseFromString(html, "text/html"));
  if (!latest || latest === ownBuild || document.getElementById(NOTICE_ID)) return;
  document.body.insertAdjacentHTML(
    "beforeend",
    `<div id="${NOTICE_ID}" class="notice" data-tone="neutral" role="alert">
      <style>${styles}</style>
      <p>The course has been updated. Reload to use all of this page. Your saved work stays.</p>
      <button type="button" class="button small primary">Reload</button>
    </div>`,
  );
  document.querySelector(`#${NOTICE_ID} button`)?.addEventListener("click", () => {
    location.reload();
  });
}

/** By itself, the browser looks for a newer build only when idle after a full load. */
async function updateSavedCopy(): Promise<void> {
  if (!navigator.onLine || !navigator.serviceWorker?.controller) return;
  const registration = await navigator.serviceWorker.getRegistration();
  await registration?.update().catch(() => undefined);
}

// Two builds in one tab would run two of everything. Cancelling makes the router load afresh.
document.addEventListener("astro:before-preparation", (event) => {
  const load = event.loader;
  event.loader = async () => {
    await load();
    if (buildOf(event.newDocument) !== ownBuild) event.preventDefault();
    if (!event.defaultPrevented || event.signal.aborted || event.to.href !== location.href) return;
    // After Back the address is in place already. Going to it again loads nothing if it has a `#`.
    await new Promise(() => location.reload());
  };
});

// A late import is announced by a link, whose error does not bubble.
document.addEventListener(
  "error",
  ({ target }) =>
    target instanceof HTMLLinkElement && target.rel !== "prefetch" && offerReloadIfStale(),
  { capture: true },
);
addEventListener("astro:hydration-error", offerReloadIfStale);
addEventListener(LOAD_ERROR, offerReloadIfStale);

document.addEventListener("astro:page-load", updateSavedCopy);
addEventListener("online", updateSavedCopy);
