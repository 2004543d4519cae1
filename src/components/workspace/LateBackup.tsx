import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";

const parts = signal<typeof import("../saved-work/Backup.tsx") | undefined>(undefined);

/** A part of Backup.tsx, which loads once the page is open. Most learners never see either. */
export function LateBackup({
  part,
}: {
  part: "BackupNotice" | "BackupButtons";
}): JSX.Element | null {
  useEffect(() => {
    import("../saved-work/Backup.tsx").then(
      (loaded) => (parts.value = loaded),
      // The work is still saved, and `work/` exports it.
      () => undefined,
    );
  }, []);
  const Part = parts.value?.[part];
  return Part ? <Part /> : null;
}
