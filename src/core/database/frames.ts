import type { Cell } from "./connection.ts";

/** A message starts with a letter for its type, and then its length, which counts itself. */
const HEADER_BYTES = 5;
const DATA_ROW = "D".charCodeAt(0);

const UTF8 = new TextDecoder("utf-8", { ignoreBOM: true });
/** Up to this length, ASCII is quicker to decode without a TextDecoder. */
const SHORT = 12;

export interface Receiver {
  /** Called once for each row. One that is not wanted is not decoded, nor even kept. */
  wantsRow(): boolean;
  row(cells: Cell[]): void;
  /** Any other message, whole. */
  message(bytes: Uint8Array): void;
}

/**
 * Splits Postgres's output, whose chunks may be cut anywhere, into messages. Rows are decoded here,
 * since PGlite's parser copies every cell first, and reading tables is much of a large Check.
 */
export function messageReader(receiver: Receiver): (chunk: Uint8Array) => void {
  let buffer = new Uint8Array(1024);
  let view = new DataView(buffer.buffer);
  let filled = 0;
  let size = HEADER_BYTES;
  let isWanted = true;

  function readHeader(): void {
    size = 1 + view.getUint32(1);
    isWanted = buffer[0] !== DATA_ROW || receiver.wantsRow();
    if (!isWanted || size <= buffer.length) return;
    const larger = new Uint8Array(Math.max(size, 2 * buffer.length));
    larger.set(buffer.subarray(0, HEADER_BYTES));
    [buffer, view] = [larger, new DataView(larger.buffer)];
  }

  return (chunk) => {
    for (let at = 0; at < chunk.length;) {
      if (filled < HEADER_BYTES) {
        buffer[filled++] = chunk[at++] ?? 0;
        if (filled === HEADER_BYTES) readHeader();
      } else {
        const end = Math.min(chunk.length, at + size - filled);
        if (isWanted) buffer.set(chunk.subarray(at, end), filled);
        filled += end - at;
        at = end;
      }
      if (filled < size) continue;
      if (buffer[0] !== DATA_ROW) receiver.message(buffer.slice(0, size));
      else if (isWanted) receiver.row(cellsIn(buffer, view));
      filled = 0;
      size = HEADER_BYTES;
    }
  };
}

/** A row has a count of cells, and then each cell's length and bytes. NULL has the length -1. */
function cellsIn(bytes: Uint8Array, view: DataView): Cell[] {
  const cells: Cell[] = [];
  let at = HEADER_BYTES + 2;
  for (let left = view.getUint16(HEADER_BYTES); left > 0; left -= 1) {
    const length = view.getInt32(at);
    at += 4;
    cells.push(length < 0 ? null : textIn(bytes, at, (at += length)));
  }
  return cells;
}

function textIn(bytes: Uint8Array, start: number, end: number): string {
  let text = "";
  for (let at = start; at < end; at += 1) {
    const byte = bytes[at] ?? 0;
    if (byte > 127 || end - start > SHORT) return UTF8.decode(bytes.subarray(start, end));
    text += String.fromCharCode(byte);
  }
  return text;
}
