/** `work`, done once for each object that it is given. */
export function remember<K extends object, V, Rest extends unknown[]>(
  work: (key: K, ...rest: Rest) => V,
): (key: K, ...rest: Rest) => V {
  const known = new WeakMap<K, { value: V }>();
  return (key, ...rest) => {
    const found = known.get(key) ?? { value: work(key, ...rest) };
    known.set(key, found);
    return found.value;
  };
}

const MOST_TEXTS = 50_000;

/** `work`, done once for each text that it was given lately. */
export function rememberText<V>(work: (text: string) => V): (text: string) => V {
  const known = new Map<string, V>();
  return (text) => {
    if (known.size > MOST_TEXTS) known.clear();
    const found = known.get(text) ?? work(text);
    known.set(text, found);
    return found;
  };
}
