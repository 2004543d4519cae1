/**
 * A `ref` for something that may leave the page with the keyboard's focus in it. The focus goes to
 * the nearest thing round it that stays or, if that is a row of actions, to the first of them.
 */
export function passFocusOn(arrived: HTMLElement | null): void {
  // Preact calls a ref with null just before it removes the element.
  if (arrived) return;
  const focused = document.activeElement;
  const around: HTMLElement[] = [];
  for (let it = focused?.parentElement; it; it = it.parentElement) around.push(it);
  // What stays is known only once the render is over.
  queueMicrotask(() => {
    if (focused?.isConnected || document.activeElement !== document.body) return;
    const home = around.find((it) => it.isConnected);
    const heir = home?.querySelector<HTMLElement>(":scope.actions :is(button, input)") ?? home;
    if (heir && heir.tabIndex < 0) heir.tabIndex = -1;
    heir?.focus({ preventScroll: true });
  });
}
