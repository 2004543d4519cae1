import { protocol } from "@electric-sql/pglite";

/** Postgres holds one message of input in its heap at a time. */
const CHUNK_BYTES = 65_536;

/**
 * The messages that send a query. PGlite cannot pause for COPY's input, and would wait for ever,
 * so the input, or word that there is none, goes with the query. Postgres ignores what it does
 * not ask for.
 */
export function request(sql: string, input?: string): Uint8Array {
  const { query, copyData, copyDone, copyFail } = protocol.serialize;
  const messages = [query(sql)];
  if (input !== undefined) {
    const bytes = new TextEncoder().encode(input);
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      messages.push(copyData(bytes.slice(at, at + CHUNK_BYTES).buffer));
    }
    messages.push(copyDone());
  } else if (/\bstd(in|out)\b/i.test(sql)) messages.push(copyFail("no rows follow it"));

  const whole = new Uint8Array(messages.reduce((sum, { length }) => sum + length, 0));
  let place = 0;
  for (const message of messages) {
    whole.set(message, place);
    place += message.length;
  }
  return whole;
}
