import { useRef, useState } from "preact/hooks";
import type { Edit, Sheet } from "../../features/anomalies/sheet.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";
import { engine } from "../worker-client/engine.ts";

export interface LiveSheet {
  sheet: Sheet;
  edits: Edit[];
  busy: boolean;
  error?: string;
  /** Shows the table as it is after exactly these edits. */
  show(edits: Edit[]): void;
}

/** The ugly table, first as the build computed it, and then as Postgres has it after each edit. */
export function useSheet(exercise: Exercise, initial: Sheet): LiveSheet {
  const untouched = { sheet: initial, edits: [], busy: false };
  const [state, setState] = useState<Omit<LiveSheet, "show">>(untouched);
  const latest = useRef<Edit[]>();

  function show(edits: Edit[]): void {
    latest.current = edits;
    if (edits.length === 0) return setState(untouched);
    setState((now) => ({ ...now, busy: true, error: undefined }));
    engine
      .call("editSheet", { exercise, edits })
      .then(
        (sheet) => ({ sheet, edits }),
        (error: Error) => ({ error: error.message }),
      )
      .then((next) => {
        if (latest.current === edits) setState((now) => ({ ...now, ...next, busy: false }));
      });
  }

  return { ...state, show };
}
