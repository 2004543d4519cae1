import { NO_WORK, VERSION, type Work } from "./record.ts";

export interface Reading {
  /** `damaged`: `work` is the part that could be read. `newer`: nothing was read. */
  state: "sound" | "damaged" | "newer";
  work: Work;
}

type Fields = Record<string, unknown>;
type Tests = Map<string, (value: unknown) => boolean>;

const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isText = (value: unknown): boolean => typeof value === "string";
const isFlag = (value: unknown): boolean => typeof value === "boolean";
const isCount = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 0;
const isSql = (value: unknown): boolean => isFields(value) && isText(value.sql) && isText(value.at);
const isPlace = (value: unknown): boolean =>
  isFields(value) && isText(value.lesson) && isText(value.at);
const isLog = (value: unknown): boolean =>
  isFields(value) &&
  isText(value.at) &&
  Array.isArray(value.statements) &&
  value.statements.every(isText);

// Checked by hand, since a schema library would be the largest script on a lesson's page.
const RECORD: Tests = new Map([["place", isPlace]]);
const EXERCISE: Tests = new Map([
  ["draft", isSql],
  ["attempts", isCount],
  ["hintsUsed", isCount],
  ["solutionSeen", isFlag],
  ["passed", isSql],
]);
const PLAYGROUND: Tests = new Map([
  ["draft", isSql],
  ["log", isLog],
]);
const SETTINGS: Tests = new Map([
  ["plainEditor", isFlag],
  ["name", isText],
]);

export function writeRecord(work: Work): string {
  return JSON.stringify({ version: VERSION, ...work });
}

export function readRecord(text: string): Reading {
  const { version, ...record } = jsonFields(text);
  if (typeof version === "number" && version > VERSION) return { state: "newer", work: NO_WORK };
  if (version !== VERSION) return { state: "damaged", work: NO_WORK };

  let state: Reading["state"] = "sound";
  function soundFields(value: unknown = {}, tests?: Tests): Fields {
    const all = isFields(value) ? Object.entries(value) : undefined;
    const sound = all?.filter(([key, field]) => tests?.get(key)?.(field) ?? true) ?? [];
    if (sound.length !== all?.length) state = "damaged";
    return Object.fromEntries(sound);
  }

  const exercises = Object.entries(soundFields(record.exercises)).map(
    ([id, fields]) => [id, soundFields(fields, EXERCISE)] as const,
  );
  const work = {
    ...soundFields(record, RECORD),
    exercises: Object.fromEntries(exercises),
    playground: soundFields(record.playground, PLAYGROUND),
    settings: soundFields(record.settings, SETTINGS),
  };
  return { state, work };
}

/** The fields of a JSON object. Any other text has none. */
export function jsonFields(text: string): Fields {
  try {
    const value: unknown = JSON.parse(text);
    return isFields(value) ? value : {};
  } catch {
    return {};
  }
}
