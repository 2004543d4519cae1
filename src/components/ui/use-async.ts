import { useEffect, useMemo, useState } from "preact/hooks";

export interface Settled<T> {
  value?: T;
  error?: Error;
}

/** The outcome of `work` for these very `inputs`. It is empty until there is one. */
export function useAsync<T>(work: () => Promise<T | undefined>, inputs: unknown[]): Settled<T> {
  const turn = useMemo(() => ({}), inputs);
  const [last, setLast] = useState<Settled<T> & { turn?: object }>({});
  useEffect(() => {
    let isCurrent = true;
    work().then(
      (value) => isCurrent && setLast({ value, turn }),
      (error: Error) => isCurrent && setLast({ error, turn }),
    );
    return () => (isCurrent = false);
  }, [turn]);
  return last.turn === turn ? last : {};
}
