import type { ComponentChildren, JSX } from "preact";
import { Glyph, type Tone } from "./Glyph.tsx";

interface NoticeProps {
  tone: Tone;
  children: ComponentChildren;
  action?: ComponentChildren;
}

export function Notice({ tone, children, action }: NoticeProps): JSX.Element {
  return (
    <div class="notice" data-tone={tone}>
      {tone !== "neutral" && <Glyph tone={tone} />}
      <p>{children}</p>
      {action}
    </div>
  );
}
