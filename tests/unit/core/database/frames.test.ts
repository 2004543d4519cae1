import fc from "fast-check";
import { expect, test } from "vitest";
import { messageReader } from "../../../../src/core/database/frames.ts";

function frame([type, body]: [string, Uint8Array]): Buffer {
  const header = Buffer.from(`${type}....`);
  header.writeUInt32BE(body.length + 4, 1);
  return Buffer.concat([header, body]);
}

function rowBody(cells: (string | null)[]): Buffer {
  const parts = cells.flatMap((cell) => {
    const [length, bytes] = [Buffer.alloc(4), Buffer.from(cell ?? "")];
    length.writeInt32BE(cell === null ? -1 : bytes.length);
    return [length, bytes];
  });
  return Buffer.concat([Buffer.from([0, cells.length]), ...parts]);
}

test("wanted rows and other messages come through whole, wherever the chunks are cut", () => {
  const text = fc.oneof(
    fc.string(),
    fc.string({ unit: "binary" }),
    fc.constantFrom("\uFEFFa", "x".repeat(3000)),
  );
  const row = fc.record({ cells: fc.array(fc.option(text)), isWanted: fc.boolean() });
  const messages = fc.array(fc.oneof(row, fc.record({ body: fc.uint8Array() })));
  const property = fc.property(messages, fc.integer({ min: 1, max: 30 }), (all, size) => {
    const received: unknown[] = [];
    const wishes = all.flatMap((it) => ("cells" in it ? it.isWanted : []));
    const read = messageReader({
      wantsRow: () => wishes.shift()!,
      row: (cells) => received.push(cells),
      message: (bytes) => received.push(Buffer.from(bytes)),
    });
    const bytes = Buffer.concat(
      all.map((it) => frame("cells" in it ? ["D", rowBody(it.cells)] : ["C", it.body])),
    );
    for (let at = 0; at < bytes.length; at += size) read(bytes.subarray(at, at + size));
    const wanted = all.filter((it) => "body" in it || it.isWanted);
    expect(received).toEqual(
      wanted.map((it) => ("cells" in it ? it.cells : frame(["C", it.body]))),
    );
  });
  fc.assert(property, { seed: 1 });
});
