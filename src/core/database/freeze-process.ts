// The process that makes the snapshot. Postgres writes the time and random bytes all over its heap
// and files, so here the clock stands still and the bytes are always the same. Every build then
// ships the same snapshot, and no learner downloads it twice.
import crypto from "node:crypto";
import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const STARTED_AT = Date.parse("2026-01-01T00:00:00Z");

globalThis.Date = new Proxy(Date, {
  construct: (real, parts) => Reflect.construct(real, parts.length > 0 ? parts : [STARTED_AT]),
});
Date.now = () => STARTED_AT;
performance.now = () => 0;
// On a slow machine, one of Postgres's timers would fire.
Object.assign(globalThis, { setTimeout: () => undefined });

let draws = 0;
crypto.randomFillSync = (view) => {
  const { buffer, byteOffset, byteLength } = view as Uint8Array;
  const hash = crypto.createHash("shake256", { outputLength: byteLength });
  new Uint8Array(buffer, byteOffset).set(hash.update(`${(draws += 1)}`).digest());
  return view;
};

const { freeze } = await import("./freeze.ts");
writeFileSync(process.argv[2] ?? "", gzipSync(await freeze()));
