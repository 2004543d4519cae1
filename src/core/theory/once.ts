/** `work`, done once for each different list of attributes. */
export function oncePerList<Names extends readonly string[], T>(
  work: (names: Names) => T,
): (names: Names) => T {
  const known = new Map<string, T>();
  return (names) => {
    const key = JSON.stringify(names);
    const found = known.get(key) ?? work(names);
    known.set(key, found);
    return found;
  };
}
