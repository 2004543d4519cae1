import { computed, signal } from "@preact/signals";
import { databaseStatus } from "../worker-client/engine.ts";
import { save, saved } from "../saved-work/saved.ts";

/** Monaco, once it has arrived. */
export const monaco = signal<typeof import("./monaco.ts") | undefined>(undefined);

export const isTouchDevice: boolean =
  !import.meta.env.SSR && matchMedia("(pointer: coarse)").matches;

/** Monaco supports neither phones nor every screen reader well. */
export const wantsPlainEditor = computed(
  () => saved.value.work.settings.plainEditor ?? isTouchDevice,
);

export function choosePlainEditor(plainEditor: boolean): void {
  save(() => ({ settings: { plainEditor } }));
}

/** For an effect. It waits for Postgres, so that the two never share the link. */
export function loadMonacoWhenDue(): void {
  if (import.meta.env.SSR) return;
  if (monaco.value || wantsPlainEditor.value || databaseStatus.value.state !== "ready") return;
  import("./monaco.ts").then(
    (module) => (monaco.value = module),
    // The plain editor does the job.
    () => undefined,
  );
}
