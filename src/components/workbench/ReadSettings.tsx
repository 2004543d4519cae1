import type { JSX } from "preact";
import type { ReadOptions } from "../../features/workbench/read/read.ts";
import { type Option, Select } from "../ui/Field.tsx";
import { Fold } from "./parts.tsx";

const GUESS: Option = ["", "Work it out"];
const HEADERS: Option[] = [
  GUESS,
  ["0", "There is none"],
  ...Array.from({ length: 20 }, (_, at): Option => [`${at + 1}`, `Row ${at + 1}`]),
];
const CODE_PAGES: Option[] = [
  GUESS,
  ["windows-1252", "Western European"],
  ["windows-1250", "Central European"],
  ["windows-1251", "Cyrillic"],
  ["windows-1253", "Greek"],
  ["windows-1254", "Turkish"],
  ["macintosh", "Mac Roman"],
  ["shift_jis", "Japanese"],
  ["gb18030", "Simplified Chinese"],
  ["big5", "Traditional Chinese"],
  ["euc-kr", "Korean"],
];

interface Props {
  options: ReadOptions;
  sheets?: string[];
  /** Text has no encoding to choose. */
  isText: boolean;
  onChange(options: ReadOptions): void;
}

/** Overrides the reader's guesses. */
export function ReadSettings({ options, sheets, isText, onChange }: Props): JSX.Element {
  // A sheet that cannot be read gives no list of sheets, and there must be a way back from it.
  const sheetNames = sheets ?? (options.sheet ? [options.sheet] : undefined);
  return (
    <Fold summary="Read it differently">
      <div class="settings">
        <Select
          label="Header"
          options={HEADERS}
          value={`${options.headerRow ?? ""}`}
          onInput={(it) => onChange({ headerRow: it ? Number(it) : undefined })}
        />
        {sheetNames && (
          <Select
            label="Sheet"
            options={[["", "The first with rows"], ...sheetNames.map((it): Option => [it, it])]}
            value={options.sheet ?? ""}
            onInput={(it) => onChange({ sheet: it || undefined })}
          />
        )}
        {!sheetNames && !isText && (
          <Select
            label="Letters, if it is not Unicode"
            options={CODE_PAGES}
            value={options.codePage ?? ""}
            onInput={(it) => onChange({ codePage: it || undefined })}
          />
        )}
      </div>
    </Fold>
  );
}
