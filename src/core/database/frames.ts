/** A message starts with a letter for its type, and then its length, which counts itself. */
const HEADER_BYTES = 5;
const LENGTH_BYTES = 4;

/**
 * Splits Postgres's output into messages, and passes on those whose type `wants` accepts. Passing
 * over a row costs a fraction of parsing it. Chunks may be cut anywhere.
 */
export function messageFilter(
  wants: (type: string) => boolean,
  pass: (bytes: Uint8Array) => void,
): (chunk: Uint8Array) => void {
  const header = new Uint8Array(HEADER_BYTES);
  const fields = new DataView(header.buffer);
  let filled = 0;
  let left = 0;
  let isWanted = false;

  return (chunk) => {
    let at = 0;
    while (at < chunk.length) {
      if (left > 0) {
        const end = Math.min(chunk.length, at + left);
        if (isWanted) pass(chunk.slice(at, end));
        left -= end - at;
        at = end;
        continue;
      }
      header[filled++] = chunk[at++] ?? 0;
      if (filled < HEADER_BYTES) continue;
      filled = 0;
      left = fields.getUint32(1) - LENGTH_BYTES;
      isWanted = wants(String.fromCharCode(fields.getUint8(0)));
      if (isWanted) pass(header.slice());
    }
  };
}
