import { useLayoutEffect, useState } from "preact/hooks";
import { fragmentOf } from "../../features/classroom/fragment.ts";

/** The payload in the page's address, once the page is live. Links within the page leave it there. */
export function useFragment(): string | undefined {
  const [fragment, setFragment] = useState<string>();
  useLayoutEffect(() => {
    const listeners = new AbortController();
    const { signal } = listeners;
    const read = (): void => setFragment(fragmentOf(location.hash));
    read();
    addEventListener("hashchange", read, { signal });
    addEventListener("click", jumpInPlace, { signal, capture: true });
    return () => listeners.abort();
  }, []);
  return fragment;
}

function jumpInPlace(event: MouseEvent): void {
  const href = (event.target as Element).closest?.('a[href^="#"]')?.getAttribute("href");
  const target = href && document.getElementById(href.slice(1));
  if (!target) return;
  event.preventDefault();
  target.scrollIntoView();
  target.focus({ preventScroll: true });
}
