import { type HastNode, hastToHtml, markdownToHast } from "satteri";

const NAMED_ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

const SAFE_SCHEMES = ["http:", "https:", "mailto:"];

/** A task as HTML. Any HTML written in it is shown as text, and no link in it can run a script. */
export function renderMarkdown(text: string): string {
  return hastToHtml(madeSafe(markdownToHast(text, { features: { frontmatter: false } })));
}

function madeSafe(node: HastNode): HastNode[] {
  if (node.type === "raw") return [{ type: "text", value: node.value }];
  if (node.type === "root") return node.children.flatMap(madeSafe);
  if (node.type !== "element") return [node];
  const { tagName, properties } = node;
  const children = node.children.flatMap(madeSafe) as typeof node.children;
  if (tagName === "a" && !isSafe(properties.href)) return children;
  if (tagName === "img" && !isSafe(properties.src) && !/^data:image\//.test(`${properties.src}`)) {
    return [{ type: "text", value: `${properties.alt ?? ""}` }];
  }
  // These may scroll, so the keyboard must be able to reach them.
  const focus = ["table", "pre"].includes(tagName) ? { tabIndex: 0 } : {};
  return [{ type: "element", tagName, properties: { ...properties, ...focus }, children }];
}

/** Reads the address as a browser would. A relative one takes the site's scheme. */
function isSafe(address: unknown): boolean {
  const [text, site] = [String(address), "https://site.invalid/"];
  return URL.canParse(text, site) && SAFE_SCHEMES.includes(new URL(text, site).protocol);
}

/** The source of the one code fence in some rendered MDX. */
export function fencedText(html: string): string | undefined {
  const [fence, ...more] = html.match(/<code\b[^]*?<\/code>/g) ?? [];
  if (more.length > 0) return undefined;
  return fence?.replace(/<[^>]*>/g, "").replace(/&(#?)(\w+);/g, (entity, hash, name) => {
    // Number() reads "0x3C" as hexadecimal and "060" as decimal.
    return hash ? String.fromCodePoint(Number(`0${name}`)) : (NAMED_ENTITIES[name] ?? entity);
  });
}
