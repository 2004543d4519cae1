import { useLayoutEffect, useState } from "preact/hooks";

/**
 * False at build time and in an island's first render. Hydration keeps the built attributes, so
 * anything that depends on the browser, such as saved work, must wait for this.
 */
export function useHydrated(): boolean {
  const [hydrated, setHydrated] = useState(false);
  useLayoutEffect(() => setHydrated(true), []);
  return hydrated;
}
