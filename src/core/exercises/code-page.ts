import { analyse } from "chardet";

/** Those that browsers and Node both decode, the commonest first. */
const CODE_PAGES = [
  ...["windows-1252", "windows-1250", "windows-1251", "windows-1253", "windows-1254"],
  ...["windows-1255", "windows-1256", "windows-1257"],
  ...["shift_jis", "euc-kr", "gb18030", "big5", "euc-jp", "windows-874"],
  ...["iso-8859-15", "iso-8859-2", "iso-8859-5", "iso-8859-7", "koi8-r", "ibm866", "macintosh"],
];

const SAMPLE_BYTES = 16_384;

/** With fewer bytes or less confidence, chardet's opinion is noise, as it is on most SQL. */
const ENOUGH_BYTES = 48;
const CONFIDENT = 30;

/** What text in the wrong code page looks like, and how much each sign counts. */
const ODDITIES: [RegExp, number][] = [
  [/[\x80-\x9f\p{Co}\p{Cn}\uFFFD]/gu, 3],
  // A change of script, a capital or a symbol inside a word.
  [/[a-z](?=[^\P{L}\p{sc=Latin}])|[^\P{L}\p{sc=Latin}](?=[a-z])/giu, 1],
  [/\p{Ll}(?![A-Z])(?=\p{Lu})|(?![a-z])\p{Ll}(?=\p{Lu})|(?![A-Z])\p{Lu}(?=\p{Lu}\p{Ll})/gu, 1],
  [/(?<=\p{L})[^\p{ASCII}\p{L}\p{M}\s’–—\u3000-\u303f\uff01-\uff20](?=\p{L})/gu, 1],
  // Symbols in a row, an accent on nothing, and a Hebrew final letter that is not final.
  [/(?![\p{ASCII}\u3000-\u303f\uff01-\uff20])[\p{S}\p{No}](?=\P{ASCII})/gu, 1],
  [/(?<![^\p{ASCII}\p{S}\p{P}])\p{M}|[ךםןףץ](?=\p{L})/gu, 1],
  // Chinese read as Korean is a mix of the two scripts.
  [/\p{sc=Hangul}(?=\p{sc=Han})|\p{sc=Han}(?=\p{sc=Hangul})/gu, 1],
  // No language in the Latin script runs its accents together like this.
  [/(?:(?![A-Za-z])\p{sc=Latin}){3}/gu, 1],
  // Boxes, half-width kana and spacing accents are what other scripts' letters turn into.
  [/[\u2500-\u25a0\uff61-\uff9f¨¯¸ˆˇ˘˙˚˛˜˝¤¦¶‡‰ƒ]/gu, 1],
];

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  // Some versions of Node read windows-1252 as Latin-1 unless they are asked to stream.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/**
 * The likeliest code page of files that are not Unicode. Statistics mislead on a few accented
 * letters, so they count last: first come words shared with `known`, and then looking like text.
 */
export function guessCodePage(files: Uint8Array[], known: string): string {
  const sample = sampleOf(files);
  if (isMostlyUtf8(sample)) return "utf-8";
  const knownWords = new Set(foreignWords(known));
  const opinions = sample.length >= ENOUGH_BYTES ? analyse(sample) : [];
  const detected = opinions.filter(({ confidence }) => confidence >= CONFIDENT);
  const candidates = CODE_PAGES.map((encoding) => {
    const text = decodeAs(encoding, sample);
    const match = detected.find(({ name }) => reads(name, sample) === text);
    return {
      encoding,
      shared: foreignWords(text).filter((word) => knownWords.has(word)).length,
      oddness: ODDITIES.reduce((sum, [sign, it]) => sum + it * (text.match(sign)?.length ?? 0), 0),
      confidence: match?.confidence ?? 0,
    };
  });
  candidates.sort(
    (a, b) => b.shared - a.shared || a.oddness - b.oddness || b.confidence - a.confidence,
  );
  return candidates[0]?.encoding ?? "windows-1252";
}

/** A UTF-8 file with a stray byte or two. Another encoding seldom makes valid UTF-8 by chance. */
function isMostlyUtf8(sample: Uint8Array): boolean {
  const foreign = decodeAs("utf-8", sample).match(/\P{ASCII}/gu) ?? [];
  return foreign.filter((it) => it === "\uFFFD").length * 4 <= foreign.length;
}

/** chardet names some encodings that TextDecoder lacks. */
function reads(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return decodeAs(encoding, bytes);
  } catch {
    return undefined;
  }
}

/** The words that have a byte beyond ASCII. No code page uses a space as half of a character. */
function sampleOf(files: Uint8Array[]): Uint8Array {
  const SPACE = 0x20;
  const sample: number[] = [];
  for (const bytes of files) {
    let start = 0;
    let isForeign = false;
    for (let at = 0; at <= bytes.length && sample.length < SAMPLE_BYTES; at += 1) {
      const byte = bytes[at] ?? SPACE;
      isForeign ||= byte > 0x7f;
      if (byte > SPACE) continue;
      if (isForeign)
        sample.push(...bytes.subarray(start, Math.min(at, start + SAMPLE_BYTES)), SPACE);
      start = at + 1;
      isForeign = false;
    }
  }
  return Uint8Array.from(sample);
}

function foreignWords(text: string): string[] {
  const words = text.toLowerCase().match(/[\p{L}\p{M}]+|\p{Sc}/gu) ?? [];
  return words.filter((word) => /\P{ASCII}/u.test(word));
}
