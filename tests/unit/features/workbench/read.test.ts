import { randomBytes } from "node:crypto";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { readPasted, readTable } from "../../../../src/features/workbench/read/read.ts";
import { findPacked, unpack } from "../../../../src/features/workbench/unpack.ts";

const CLEAN = 'code,name,price\n007,"Café, large",1.5\n012,NA,20\n013,Tea,3.25\n';
const TABLE = {
  columns: ["code", "name", "price"],
  rows: [
    ["007", "Café, large", "1.5"],
    ["012", "NA", "20"],
    ["013", "Tea", "3.25"],
  ],
};

describe("text", () => {
  test("a clean file needs no note", async () => {
    expect(await readTable(strToU8(CLEAN))).toEqual({ ...TABLE, notes: [] });
  });

  test.each<[string | Buffer, RegExp]>([
    [Buffer.from(CLEAN, "latin1"), /windows-1252/],
    [
      Buffer.from(
        "\uFEFFcode\tname\tprice\r\n007\tCafé, large\t1.5\r\n012\tNA\t20\r\n013\tTea\t3.25",
        "utf16le",
      ),
      /tabs/,
    ],
    ["code;name;price\n007;Café, large;1,5\n012;NA;20\n013;Tea;3,25", /decimal/],
    [`sep=,\n${CLEAN}`, /sep=/],
    [`Price list,,\n,,\n${CLEAN}`, /Row 3 .* header.*Price list/],
    [`Exported by,Ada\nOn,Monday\n\n${CLEAN}`, /Row 4 .* header/],
    [CLEAN.replace("\n012", "\n,,\n012"), /1 empty row/],
    [CLEAN.replace(/^(?=.)/gm, ","), /1 empty column/],
    [CLEAN.replace('7,"', '7, "').replace("Tea", " Tea "), /trimmed/],
    [CLEAN.normalize("NFD"), /accents/],
    [`${CLEAN}Total,,24.75`, /totals/],
  ])("as saved in way %#, it is the same, with a note", async (saved, note) => {
    const table = await readTable(Buffer.from(saved));
    expect(table).toMatchObject(TABLE);
    expect(table.notes.join("\n")).toMatch(note);
  });

  test("a row of units, and a value typed in two ways, are pointed out", () => {
    const { notes } = readPasted("town,mass\n,kg\nHull,1\nhull,2\nYork,3");
    expect(notes).toEqual([
      expect.stringMatching(/Row 2 .*units/),
      expect.stringMatching(/“Hull” and “hull”/),
    ]);
  });

  test("awkward headers get distinct names, and a short row is filled", () => {
    expect(readPasted("a,a,,__proto__,a_2\nv,w,x,y,z\nv,w")).toMatchObject({
      columns: ["a", "a_3", "column_3", "__proto__", "a_2"],
      rows: [[..."vwxyz"], ["v", "w", "", "", ""]],
    });
  });

  test("a first row of numbers is data, unless it is named as the header", () => {
    expect(readPasted("1.5,2\n3,4").rows).toHaveLength(2);
    expect(readPasted("1.5,2\n3,4", { headerRow: 1 }).columns).toEqual(["1.5", "2"]);
  });

  test.each([
    ["nothing", "", /empty/],
    ["only a header", "a,b\n", /no row of data/],
    ["a long row", "a,b\nx,y\nx,y,z\nx,y\nx,y", /Row 3 has 3 cells/],
    ["a long row among few", "a,b,c\nx,y,z,1\nx,y,z", /Row 2 has 4 cells/],
    ["an open quote", 'a,b\nx,"y\nx,y', /Row 2 .*quotation mark/],
    ["too many columns", `${"a,".repeat(201)}\n${"b,".repeat(201)}`, /200 columns/],
    ["too many rows", "a\n".repeat(500_100), /500,000 rows/],
  ])("refuses %s", (_, text, message) => {
    expect(() => readPasted(text)).toThrow(message);
  });
});

function workbook(rows: string): Uint8Array {
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  return zipSync({
    "xl/workbook.xml": strToU8(
      `<workbook xmlns:r="${type}"><sheets><sheet name="Prices" sheetId="1" r:id="a"/></sheets></workbook>`,
    ),
    "xl/_rels/workbook.xml.rels": strToU8(
      `<Relationships><Relationship Id="a" Type="${type}/worksheet" Target="worksheets/sheet1.xml"/><Relationship Id="b" Type="${type}/styles" Target="styles.xml"/></Relationships>`,
    ),
    "xl/styles.xml": strToU8(
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    ),
    "xl/worksheets/sheet1.xml": strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`),
  });
}

describe("xlsx", () => {
  test("cells are read as they are shown", async () => {
    const header = [..."ABCD"].map((it) => `<c r="${it}1" t="inlineStr"><is><t>${it}</t></is></c>`);
    const file = workbook(
      `<row r="1">${header.join("")}</row><row r="2"><c r="A2" s="1"><v>7</v></c><c r="B2" s="2"><v>45658</v></c><c r="C2"><v>0.30000000000000004</v></c><c r="D2" t="e"><v>#N/A</v></c></row><row r="1048576"><c r="XFD1048576" s="1"/></row>`,
    );
    expect((await readTable(file)).rows).toEqual([["007", "2025-01-01", "0.3", "#N/A"]]);
  });

  test("one that is too large, or cut short, is refused", async () => {
    const far = workbook('<row r="9000"><c r="XFD9000"><v>1</v></c></row>');
    await expect(readTable(far)).rejects.toThrow(/10,000,000 cells/);
    await expect(readTable(far.slice(0, 200))).rejects.toThrow(/damaged/);
    const large = Buffer.from(zipSync({ "xl/workbook.xml": randomBytes(300_000) }));
    large.writeUInt32LE(250e6, large.lastIndexOf("PK\x01\x02") + 24);
    await expect(readTable(large)).rejects.toThrow(/unpacks to more than/);
  });
});

describe("unpacking", () => {
  test("a list gives a row for each item, and names and amounts are left alone", () => {
    const table = readPasted(
      "who\ttags\tpaid\nLee, Ann\tred, blue\t1,200\nOkoro, Bo\tblue\t15\nLee, Cy\t\t3,400",
    );
    const packed = findPacked(table);
    expect(packed).toMatchObject([{ kind: "list", column: "tags" }]);
    expect(unpack(table, packed[0]!).rows.map(([, tag]) => tag)).toEqual([
      "red",
      "blue",
      "blue",
      "",
    ]);
  });

  test("a note sets its thousands apart", () => {
    const table = { columns: ["tags"], rows: Array.from({ length: 1500 }, () => ["red; blue"]) };
    expect(unpack(table, findPacked(table)[0]!).notes).toEqual([
      expect.stringContaining("3,000 rows from 1,500"),
    ]);
  });

  test("numbered columns that take turns are unpacked together", () => {
    const table = readPasted("pet,drug 1,mg 1,drug 2,mg 2\nRex,Amox,2,Pred,1\nTib,Pred,3,,");
    expect(unpack(table, findPacked(table)[0]!)).toMatchObject({
      columns: ["pet", "drug", "mg"],
      rows: [
        ["Rex", "Amox", "2"],
        ["Rex", "Pred", "1"],
        ["Tib", "Pred", "3"],
      ],
    });
  });
});
