/** The name of the meta tag that says which build's scripts a page uses. */
export const BUILD_META = "nflab-build";

/** An event on the window: something did not download, so a redeploy may have removed it. */
export const LOAD_ERROR = "nflab:load-error";

export const SERVICE_WORKER = "sw.js";

/** The file in which a built site describes itself. */
export const SITE_FILE = "site.json";

export interface SiteFacts {
  /** The path that the site was built for, with a slash at each end. */
  base: string;
  bytes: number;
}

/**
 * A file to save. Its address is relative to the site's base, and it has no revision if its name
 * holds a hash. `bytes` is its size as downloaded. Every update fetches the whole list, so the
 * fields have no names there.
 */
export type SiteEntry = [url: string, revision: string | null, bytes: number];

/**
 * Holds each page gzipped, under its revision, for a saved copy to fetch. A host can neither serve
 * an old page by such a name nor add to it, and one that compresses nothing still sends little.
 */
export const PACKED_PAGES = "packed";

export function isPage(url: string): boolean {
  return /(\/|\.html)$/.test(url);
}

/** Where a saved copy gets a file, relative to the site's base. */
export function sourceOf([url, revision]: SiteEntry): string {
  return isPage(url) && revision ? `${PACKED_PAGES}/${revision}.gz` : url;
}

/** What the service worker tells open pages while it saves. */
export type Report = { percent: number } | { failure: "storage" | "download" | "stale" };

/** The names that one site uses. Several sites may share an origin, each under its own path. */
export function namesFor(scope: string): { files: string; retired: string; channel: string } {
  return {
    files: `nflab-files:${scope}`,
    retired: `nflab-retired:${scope}`,
    channel: `nflab-offline:${scope}`,
  };
}
