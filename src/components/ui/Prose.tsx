import type { JSX } from "preact";

/** Inline text in which `backticks` mark code. Nothing else is markup, so it is safe for any text. */
export function Prose({ text }: { text: string }): JSX.Element {
  return (
    <>{text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? <code>{part}</code> : part))}</>
  );
}
