import fc from "fast-check";
import { expect, test } from "vitest";
import { messageFilter } from "../../../../src/core/database/frames.ts";

function frame([type, body]: [string, Uint8Array]): Buffer {
  const header = Buffer.from(`${type}....`);
  header.writeUInt32BE(body.length + 4, 1);
  return Buffer.concat([header, body]);
}

test("the wanted messages come through whole, wherever the chunks are cut", () => {
  const message = fc.tuple(fc.constantFrom("D", "C"), fc.uint8Array());
  const property = fc.property(fc.array(message), fc.integer({ min: 1, max: 30 }), (all, size) => {
    const passed: Uint8Array[] = [];
    const take = messageFilter(
      (type) => type !== "D",
      (bytes) => passed.push(bytes),
    );
    const bytes = Buffer.concat(all.map(frame));
    for (let at = 0; at < bytes.length; at += size) take(bytes.subarray(at, at + size));
    const wanted = all.filter(([type]) => type !== "D");
    expect(Buffer.concat(passed)).toEqual(Buffer.concat(wanted.map(frame)));
  });
  fc.assert(property, { seed: 1 });
});
