/** A short hash of a file. Only the build and the service worker call this: both have `subtle`. */
export async function revisionOf(contents: string | Uint8Array<ArrayBuffer>): Promise<string> {
  const bytes = typeof contents === "string" ? new TextEncoder().encode(contents) : contents;
  const digest = new DataView(await crypto.subtle.digest("SHA-256", bytes));
  return digest.getBigUint64(0).toString(16).padStart(16, "0");
}

/**
 * Whether a host's answer is the file that the build made. Subresource integrity would refuse
 * hosts that unpack a `.gz` or add a script to each page.
 */
export async function isRevision(response: Response, revision: string | null): Promise<boolean> {
  const isPage = response.headers.get("Content-Type")?.includes("text/html") ?? false;
  const bytes = new Uint8Array(await response.arrayBuffer());
  const text = (end?: number): string => new TextDecoder().decode(bytes.subarray(0, end));
  // A hashed name has one version, but a host that lacks the file yet may answer with a page.
  if (revision === null) return !(isPage && text(100).trimStart().startsWith("<"));
  return (isPage && text().includes(revision)) || (await revisionOf(bytes)) === revision;
}
