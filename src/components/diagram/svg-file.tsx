import { render } from "preact";
import { type Color, Drawing } from "./Drawing.tsx";
import type { Layout } from "./layout/layout.ts";

/** The light theme, since a file ends up on paper and in other people's documents. */
const PAPER: Record<Color, string> = {
  text: "#1b1e27",
  "text-muted": "#5a606e",
  accent: "#4348cf",
  "accent-soft": "#eeeffd",
  surface: "#ffffff",
  "border-strong": "#bfc0c2",
};
const FONTS = "'JetBrains Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace";
/** A quoted name may hold these, and XML may not. */
const NOT_XML = /[^\t\n\r\u0020-\ufffd]/g;

/** A diagram at full size and in full detail, as a file that refers to nothing outside it. */
export function svgFile(layout: Layout, title: string): string {
  const { x, y, width, height } = layout;
  const holder = document.createElement("div");
  render(
    <svg viewBox={`${x} ${y} ${width} ${height}`} width={width} height={height} font-family={FONTS}>
      <title>{title}</title>
      <rect x={x} y={y} width={width} height={height} fill={PAPER.surface} />
      <Drawing layout={layout} paint={(color) => PAPER[color]} />
    </svg>,
    holder,
  );
  const xml = new XMLSerializer().serializeToString(holder.firstChild ?? holder);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${xml.replace(NOT_XML, "\ufffd")}\n`;
}
