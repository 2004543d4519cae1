const ISLAND_ID = / data-preact-island-id="(\d+)"/;
/** An attribute that names an element, or refers to one. */
const REFERENCE = / (?:id|for|name|href|list|form|headers|aria-(?:\w+by|controls|owns))="[^"]*"/;
/** What Preact's `useId` returns: the island's number, and then a count. */
const GENERATED_ID = /(?<=["# ]P)\d+(?=-\d)/g;

/**
 * Numbers a page's islands from the top down. Astro numbers them as their data arrives, which
 * differs from one build to the next.
 */
export function renumberIslands(html: string): string {
  const numbers = new Map<string, number>();
  function renumber(old: string): string {
    if (!numbers.has(old)) numbers.set(old, numbers.size);
    return `${numbers.get(old)}`;
  }
  let uid = 0;
  return (
    html
      .replace(new RegExp(`${ISLAND_ID.source}|${REFERENCE.source}`, "g"), (attribute, island) =>
        attribute.replace(island ? /\d+/ : GENERATED_ID, renumber),
      )
      // This was a hash of the island's markup, with its old number in it.
      .replace(/(?<=<astro-island uid=")\w+/g, () => `i${(uid += 1)}`)
  );
}

/** Islands' props are JSON, and in a long lesson its escaped quotes take 20 kB. */
export function shortenProps(html: string): string {
  return html.replace(
    /(<astro-island[^>]* props=)"([^"']*)"/g,
    (_, start: string, json: string) => `${start}'${json.replaceAll("&quot;", '"')}'`,
  );
}
