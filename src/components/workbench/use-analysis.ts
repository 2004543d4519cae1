import { useEffect, useMemo, useState } from "preact/hooks";
import type { Progress } from "../../features/workbench/discover/discovery.ts";
import type { Input, Name, Output } from "../../features/workbench/worker/jobs.ts";
import { ask } from "./workers.ts";

export interface Analysis<T> {
  /** While it is busy, this is the last answer, so that the page does not jump. */
  value?: T;
  error?: Error;
  progress?: Progress;
  busy: boolean;
  stopped: boolean;
  stop(): void;
  retry(): void;
}

type Outcome<T> = Pick<Analysis<T>, "value" | "error" | "progress"> & {
  /** The call that it is the end of. */
  turn?: AbortController;
  stopped?: boolean;
};

/** Long enough to wait out a run of keystrokes or ticks. */
export const PAUSE_MS = 300;

/** Keeps a job's answer in step with its input, which is compared as JSON. */
export function useAnalysis<Job extends Name>(
  job: Job,
  input: Input<Job> | undefined,
  pauseMs = 0,
): Analysis<Output<Job>> {
  const [attempt, setAttempt] = useState(0);
  const turn = useMemo(() => new AbortController(), [JSON.stringify(input), attempt]);
  const [outcome, setOutcome] = useState<Outcome<Output<Job>>>({});

  useEffect(() => {
    if (input === undefined) return setOutcome({});
    const { signal } = turn;
    const tell = (next: typeof outcome): void => void (signal.aborted || setOutcome(next));
    const timer = setTimeout(() => {
      ask(job, input, { signal, onProgress: (progress) => tell({ progress }) }).then(
        (value) => tell({ value, turn }),
        (error: Error) => tell({ error, turn }),
      );
    }, pauseMs);
    return () => {
      clearTimeout(timer);
      turn.abort();
    };
  }, [turn]);

  const isOver = outcome.turn === turn;
  return {
    value: input === undefined ? undefined : outcome.value,
    error: isOver ? outcome.error : undefined,
    progress: outcome.progress,
    busy: input !== undefined && !isOver,
    stopped: isOver && outcome.stopped === true,
    stop() {
      turn.abort();
      setOutcome({ turn, stopped: true });
    },
    retry: () => setAttempt(attempt + 1),
  };
}
