import { Marked } from "marked";

const NAMED_ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

const markdown = new Marked({
  renderer: { html: ({ text }) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;") },
});

/** A task as HTML. Any HTML written in it is shown as text. */
export function renderMarkdown(text: string): string {
  // These may scroll, so the keyboard must be able to reach them.
  return markdown.parse(text, { async: false }).replace(/<(table|pre)>/g, '<$1 tabindex="0">');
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
