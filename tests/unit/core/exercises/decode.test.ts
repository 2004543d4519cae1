import { describe, expect, test } from "vitest";
import { decode, decodeTogether } from "../../../../src/core/exercises/decode.ts";

/** Encodes by looking each character up in the decoder, as Node has no encoder for code pages. */
function encode(text: string, encoding: string): Uint8Array {
  const decoder = new TextDecoder(encoding);
  const codes = new Map<string, number[]>();
  const learn = (...bytes: number[]) => codes.set(decoder.decode(Uint8Array.from(bytes)), bytes);
  for (let lead = 0x81; lead < 0xff; lead += 1) {
    for (let trail = 0x40; trail < 0xff; trail += 1) learn(lead, trail);
  }
  for (let byte = 0; byte <= 0xff; byte += 1) learn(byte);
  return Uint8Array.from([...text].flatMap((character) => codes.get(character)!));
}

const insert = (value: string) => `insert into places (name)\nvalues ('${value}');\n`;

describe("Unicode needs no guess", () => {
  const text = insert("Zoë 一 😀");
  const forms = {
    "utf-8": (it: string) => Buffer.from(it),
    "utf-16le": (it: string) => Buffer.from(it, "utf16le"),
    "utf-16be": (it: string) => Buffer.from(it, "utf16le").swap16(),
  };
  test.each(Object.entries(forms))("%s, with any mark and line ending", (encoding, save) => {
    for (const mark of ["", "\uFEFF", "\uFEFF\uFEFF"]) {
      for (const ending of ["\n", "\r\n", "\r"]) {
        const bytes = save(mark + text.replaceAll("\n", ending));
        expect(decode(bytes, { codePage: "koi8-r" })).toEqual({ text, encoding, assumed: false });
      }
    }
  });

  test("an empty file is empty", () => {
    expect(decode(new Uint8Array())).toEqual({ text: "", encoding: "utf-8", assumed: false });
  });

  test("a stray NUL does not make a file UTF-16", () => {
    expect(decode(Buffer.from("select 1;\0")).text).toBe("select 1;\0");
  });
});

describe("a code page", () => {
  test.each([
    ["windows-1252", "Århus"],
    ["windows-1250", "Plzeň"],
    ["iso-8859-2", "Śląsk"],
    ["windows-1254", "Iğdır"],
    ["windows-1257", "Rīga"],
    ["windows-1251", "Уфа"],
    ["koi8-r", "Уфа"],
    ["ibm866", "Уфа"],
    ["windows-1253", "Αθήνα"],
    ["macintosh", "Zürich"],
    ["iso-8859-15", "5 €"],
    ["shift_jis", "表参道"],
    ["gb18030", "北京"],
    ["big5", "臺北"],
    ["euc-kr", "서울"],
  ])("%s is told from one word that the exercise has too: %s", (encoding, word) => {
    const decoded = decode(encode(insert(word), encoding), { known: `('${word}'), ('Köln')` });
    expect(decoded).toMatchObject({ text: insert(word), assumed: true });
  });

  test.each([
    ["windows-1252", "café"],
    ["windows-1252", "Größe in São Paulo"],
    ["windows-1252", "“quoted” – it’s 5 €"],
    ["windows-1250", "Łódź i Wrocław"],
    ["windows-1251", "Таблица клиентов и заказов"],
    ["shift_jis", "顧客の表を作ります"],
    ["euc-kr", "고객 테이블을 만듭니다"],
    ["windows-874", "ตารางลูกค้า"],
    ["gb18030", "这是客户和他们的订单的表"],
  ])("%s is told from the look of the text: %s", (encoding, words) => {
    expect(decode(encode(insert(words), encoding)).text).toBe(insert(words));
  });

  test("is not guessed when it is given", () => {
    expect(decode(Uint8Array.of(0xe8), { codePage: "windows-1250" })).toEqual({
      text: "č",
      encoding: "windows-1250",
      assumed: false,
    });
  });

  test("is not blamed for one stray byte in UTF-8", () => {
    const bytes = Buffer.concat([Buffer.from("Zoë, Zürich, Genève -- "), Uint8Array.of(0xe9)]);
    expect(decode(bytes)).toEqual({
      text: "Zoë, Zürich, Genève -- \uFFFD",
      encoding: "utf-8",
      assumed: true,
    });
  });

  test("is shared by one author's files, and learnt from those in Unicode", () => {
    const files = [
      Buffer.from("Plzeň"),
      encode("Plzeň", "windows-1250"),
      encode("č", "windows-1250"),
    ];
    expect(decodeTogether(files).map(({ text }) => text)).toEqual(["Plzeň", "Plzeň", "č"]);
  });
});
