import type { JSX } from "preact";
import { OWN_PREFIX } from "../../features/classroom/links.ts";
import type { ExerciseWork } from "../../features/saved-work/record.ts";
import { STORAGE_KEY } from "../../features/saved-work/store.ts";
import { Glyph } from "../ui/Glyph.tsx";
import { plural } from "../../core/prose/words.ts";
import { saved } from "./saved.ts";
import { url } from "../ui/url.ts";
import { useHydrated } from "../ui/use-hydrated.ts";
import { StorageNotice } from "./StorageNotice.tsx";
import { download, fileWords } from "../ui/download.ts";
import { Notice } from "../ui/Notice.tsx";
import { RISKS, backUp } from "./Backup.tsx";
import { risk } from "./storage-risk.ts";
import { ImportWork } from "./ImportWork.tsx";

/** What storage holds that this version cannot read: damaged copies, or a newer record. */
function unreadable(isNewer: boolean): [key: string, text: string][] {
  try {
    return Object.entries<string>({ ...localStorage }).filter(
      ([key]) => key.startsWith(`${STORAGE_KEY}:damaged:`) || (isNewer && key === STORAGE_KEY),
    );
  } catch {
    return [];
  }
}

function summary({ attempts, hintsUsed, solutionSeen, draft }: ExerciseWork): string {
  const parts = [
    draft && `draft of ${new Date(draft.at).toLocaleDateString("en-GB", { dateStyle: "medium" })}`,
    attempts && plural(attempts, "check"),
    hintsUsed && plural(hintsUsed, "hint"),
    solutionSeen && "solution seen",
  ];
  return parts.filter(Boolean).join(" · ");
}

export function SavedWork({ titles }: { titles: [id: string, title: string][] }): JSX.Element {
  const live = useHydrated();
  if (!live) return <p class="muted">Reading your saved work…</p>;
  const { work, problem } = saved.value;
  const known = new Map(titles);
  const titleOf = (id: string): string =>
    known.get(id) ??
    id
      .replace(OWN_PREFIX, "From a link: ")
      .replace(
        /^practice:\d+-(\w+)-.*/,
        (_, level: string) => `A practice problem in ${level.toUpperCase()}`,
      );
  const exercises = Object.entries(work.exercises).filter(([id]) => !id.startsWith("trial:"));
  const copies = unreadable(problem === "newer");

  return (
    <div class="prose">
      <div role="status">
        {problem ? (
          <StorageNotice />
        ) : (
          risk.value && (
            <Notice tone="warning">{RISKS[risk.value]} Export it to keep a backup.</Notice>
          )
        )}
      </div>
      <div class="card-pair">
        <section class="card stack">
          <h2>Export</h2>
          <p>
            Downloads all of your work as one file. Keep it as a backup, or take it to another
            browser.
          </p>
          <div class="actions">
            <button type="button" class="button primary" onClick={backUp}>
              Export my work
            </button>
          </div>
        </section>
        <section class="card stack">
          <h2>Import</h2>
          <ImportWork titleOf={titleOf} />
        </section>
      </div>
      <h2>What is saved</h2>
      {exercises.length === 0 && !work.playground.draft && <p class="muted">Nothing yet.</p>}
      <ul class="row-list" aria-label="Saved work">
        {exercises.map(([id, fields]) => (
          <li>
            <Glyph
              tone={fields.passed ? "ok" : "neutral"}
              label={fields.passed ? "Passed" : "Not passed yet"}
            />
            {known.has(id) ? <a href={url(`exercises/${id}/`)}>{titleOf(id)}</a> : titleOf(id)}
            <span class="muted">{summary(fields)}</span>
          </li>
        ))}
        {work.playground.draft && (
          <li>
            <Glyph tone="neutral" />
            <a href={url("playground/")}>Playground</a>
            <span class="muted">{summary(work.playground)}</span>
          </li>
        )}
      </ul>
      {copies.length > 0 && (
        <>
          <h2>Kept, but unreadable</h2>
          <p>This site cannot read these. Your SQL may still be in them, as text.</p>
          <div class="actions">
            {copies.map(([key, text], index) => (
              <button
                type="button"
                class="button"
                onClick={() => download(`${fileWords(key)}.json`, text, "application/json")}
              >
                Download {key === STORAGE_KEY ? "the newer record" : `damaged copy ${index + 1}`}
              </button>
            ))}
          </div>
        </>
      )}
    </div>
  );
}
