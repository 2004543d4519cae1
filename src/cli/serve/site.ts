import { readFile } from "node:fs/promises";
import type { RequestListener, ServerResponse } from "node:http";
import { join } from "node:path";
import sirv from "sirv";
import { SITE_FILE, type SiteFacts } from "../../features/offline/protocol.ts";

/** The path that a site was built for. */
export async function baseOf(folder: string): Promise<string> {
  const facts = JSON.parse(await readFile(join(folder, SITE_FILE), "utf8")) as SiteFacts;
  return facts.base;
}

/** Answers as a plain static host would, with the site under `base`. */
export function siteHandler(folder: string, base: string): RequestListener {
  // `dev` looks at the disk on each request, so a new build is served at once.
  const files = sirv(folder, { dev: true, etag: true });

  async function notFound(response: ServerResponse): Promise<void> {
    const page = await readFile(join(folder, "404.html")).catch(() => "Not found");
    response.writeHead(404, { "Content-Type": "text/html; charset=utf-8" }).end(page);
  }

  return (request, response) => {
    const { url = "/" } = request;
    if (url.startsWith(base)) {
      request.url = url.slice(base.length - 1);
      files(request, response, () => notFound(response));
    } else if (url === "/" || `${url}/` === base) {
      response.writeHead(302, { Location: base }).end();
    } else {
      void notFound(response);
    }
  };
}
