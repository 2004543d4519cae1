import { useEffect, useRef, useState } from "preact/hooks";

interface Outcome<T> {
  busy?: boolean;
  value?: T;
  error?: Error;
}

export interface PendingAction<T> extends Outcome<T> {
  start(work: (signal: AbortSignal) => Promise<T>): void;
  /** Aborts the work, whose `error` then says that it was stopped. */
  halt(): void;
  /** Aborts any work, and drops its outcome. */
  forget(): void;
}

/** Work that a button starts, one piece at a time. It is halted if its component leaves the page. */
export function usePendingAction<T = void>(): PendingAction<T> {
  const [outcome, setOutcome] = useState<Outcome<T>>({});
  const running = useRef<AbortController>();
  const halt = (): void => running.current?.abort();
  useEffect(() => halt, []);

  function settle(next: Outcome<T>): void {
    running.current = undefined;
    setOutcome(next);
  }

  return {
    ...outcome,
    start(work) {
      if (running.current) return;
      const turn = (running.current = new AbortController());
      setOutcome({ busy: true });
      work(turn.signal).then(
        (value) => running.current === turn && settle({ value }),
        (error: Error) => running.current === turn && settle({ error }),
      );
    },
    halt,
    forget() {
      halt();
      settle({});
    },
  };
}
