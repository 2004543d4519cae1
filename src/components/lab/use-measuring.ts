import { useState } from "preact/hooks";
import { LIMITS } from "../../core/database/limits.ts";
import type { LabFailure, LabInput, LabProgress } from "../../features/lab/lab.ts";
import { engine } from "../worker-client/engine.ts";
import { usePendingAction } from "../ui/use-pending-action.ts";
import type { Measurement } from "./figures.ts";

export interface Measuring {
  /** Present while measuring. */
  progress?: LabProgress;
  failure?: LabFailure;
  /** Why the last attempt did not finish. */
  trouble?: string;
  /** Those that finished, oldest first. An attempt that fails leaves them as they were. */
  measurements: Measurement[];
  start(input: LabInput): void;
  halt(): void;
}

export function useMeasuring(): Measuring {
  const { busy, value: failure, error, start, halt } = usePendingAction<LabFailure | undefined>();
  const [progress, setProgress] = useState<LabProgress>();
  const [measurements, setMeasurements] = useState<Measurement[]>([]);

  async function measure(input: LabInput, signal: AbortSignal): Promise<LabFailure | undefined> {
    setProgress({ kind: "measuring", doing: "Waiting for Postgres", done: 0 });
    const outcome = await engine.call("measure", input, {
      timeMs: LIMITS.labMs,
      signal,
      onProgress: (next) => next.kind === "measuring" && setProgress(next),
    });
    if ("failure" in outcome) return outcome.failure;
    setMeasurements((all) => [...all, { input, ...outcome }]);
    return undefined;
  }

  return {
    progress: busy ? progress : undefined,
    failure,
    trouble: error?.message,
    measurements,
    start: (input) => start((signal) => measure(input, signal)),
    halt,
  };
}
