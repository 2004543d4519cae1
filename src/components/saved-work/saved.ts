import { signal } from "@preact/signals";
import { type ExerciseWork, NO_WORK, type Work, workOn } from "../../features/saved-work/record.ts";
import { ProgressStore, STORAGE_KEY, type Saved } from "../../features/saved-work/store.ts";

const store = new ProgressStore(() => localStorage);

/** The learner's saved work, kept in step with their other tabs. */
export const saved = signal<Saved>({ work: NO_WORK });

export function refreshSaved(): void {
  saved.value = store.read();
}

export function save(change: (work: Work) => Partial<Work>): void {
  saved.value = store.update(change);
}

export function exerciseWork(id: string): ExerciseWork {
  return workOn(saved.value.work, id);
}

export function saveExercise(id: string, change: (work: ExerciseWork) => ExerciseWork): void {
  save((work) => ({ exercises: { [id]: change(workOn(work, id)) } }));
}

if (!import.meta.env.SSR) {
  refreshSaved();
  addEventListener("storage", ({ key }) => (key ?? STORAGE_KEY) === STORAGE_KEY && refreshSaved());
  // A page in the back-forward cache hears no storage events.
  addEventListener("pageshow", ({ persisted }) => persisted && refreshSaved());
}
