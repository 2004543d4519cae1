// Runs on every page. A link that differs only after its `#`, opened from the address bar or from
// another site, makes a history entry with no state. Astro's router ignores such an entry, so a
// return to it from another page would change the address and not the page.

const pageOf = ({ pathname, search }: URL | Location): string => pathname + search;

/** The page that is showing, or on its way. */
let page = pageOf(location);

document.addEventListener("astro:before-preparation", ({ to }) => (page = pageOf(to)));
// A redirect may have changed it.
document.addEventListener("astro:before-swap", ({ to }) => (page = pageOf(to)));

addEventListener("popstate", () => {
  if (history.state !== null || pageOf(location) === page) return;
  page = pageOf(location);
  // The router takes it from here, and adds no entry for the present address.
  const link = document.body.appendChild(document.createElement("a"));
  link.href = location.href;
  link.click();
  link.remove();
});
