import type { JSX } from "preact";

export const GROUP_TONES = ["group-1", "group-2", "group-3", "group-4", "group-5"] as const;

/** A role with a colour and a shape of its own. See src/styles/tones.css. */
export type Tone = (typeof GROUP_TONES)[number] | "ok" | "danger" | "warning" | "neutral";

/** The tone of the nth group of things that belong together. */
export function groupTone(index: number): Tone {
  return GROUP_TONES[index % GROUP_TONES.length] ?? "neutral";
}

/** A tone's shape. Without a label it is decoration. */
export function Glyph({ tone, label }: { tone: Tone; label?: string }): JSX.Element {
  if (!label) return <span class="glyph" data-tone={tone} />;
  return <span class="glyph" data-tone={tone} role="img" aria-label={label} title={label} />;
}

/** A few words in a tone, after its shape. */
export function Badge({ tone, label }: { tone: Tone; label: string }): JSX.Element {
  return (
    <span class="badge" data-tone={tone}>
      <Glyph tone={tone} /> {label}
    </span>
  );
}
