import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Notice } from "./Notice.tsx";
import "./field.css";
import "./link-box.css";

/** Some mail and chat programs cut a link that is longer. */
const LONG_LINK = 2000;
const LOOPBACK = /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])[:/]/;

interface Props {
  label: string;
  link: string;
  /** More buttons. */
  children?: ComponentChildren;
}

export function LinkBox({ label, link, children }: Props): JSX.Element {
  const box = useRef<HTMLInputElement>(null);
  const [said, setSaid] = useState({ link: "", text: "" });

  async function copy(): Promise<void> {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(link);
      setSaid({ link, text: "Copied." });
    } catch {
      // There is no clipboard over plain HTTP, nor in most frames.
      setSaid({ link, text: "The link is selected. Copy it from there." });
    }
  }

  return (
    <div class="link-box">
      <label class="field">
        <span>{label}</span>
        <input ref={box} class="code" readOnly value={link} onFocus={() => box.current?.select()} />
      </label>
      <div class="actions">
        <button type="button" class="button primary" onClick={copy}>
          Copy the link
        </button>
        {children}
        <span role="status">{said.link === link && said.text}</span>
      </div>
      {LOOPBACK.test(link) && (
        <Notice tone="warning">
          This link works only on this computer. For other people, open the site by an address that
          they can reach, and make the link there.
        </Notice>
      )}
      {link.length > LONG_LINK && (
        <p class="muted">
          This link is long. Some chat programs cut such links, so try it once sent.
        </p>
      )}
    </div>
  );
}
