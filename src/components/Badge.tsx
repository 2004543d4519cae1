import type { JSX } from "preact";
import { Glyph, type Tone } from "./Glyph.tsx";

export function Badge({ tone, label }: { tone: Tone; label: string }): JSX.Element {
  return (
    <span class="badge" data-tone={tone}>
      <Glyph tone={tone} /> {label}
    </span>
  );
}
