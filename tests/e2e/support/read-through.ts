/** Runs in the page: scrolls through it, so that each of its widgets comes to life. */
export async function readThrough(): Promise<void> {
  for (const island of document.querySelectorAll("astro-island[ssr]")) {
    if (!island.hasAttribute("ssr")) continue;
    island.firstElementChild?.scrollIntoView({ behavior: "instant" });
    await new Promise((done) => island.addEventListener("astro:hydrate", done));
  }
}
