import type { Request } from "../../worker/protocol.ts";

/**
 * Adds the extensions that a request's SQL creates. The worker cannot stop a statement to wait for
 * one, and the download should not count against a time limit.
 */
export async function equip(request: Request): Promise<Request> {
  const scripts = textsIn(request.input).filter((text) => /\bcreate\s+extension\b/i.test(text));
  if (scripts.length === 0) return request;
  const downloader = await import("./extensions.ts").catch(() => undefined);
  return { ...request, archives: await downloader?.downloadArchives(scripts) };
}

function textsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  const isData = typeof value === "object" && value !== null && !ArrayBuffer.isView(value);
  return isData ? Object.values(value).flatMap(textsIn) : [];
}
