import type { JSX } from "preact";
import { readLink } from "../../features/classroom/links.ts";
import type { Exercise } from "../../core/exercises/exercise.ts";
import type { Session } from "../sessions/session.ts";
import { exerciseLink, linkTo } from "../links/addresses.ts";
import { ErrorMessage } from "../ui/ErrorMessage.tsx";
import { LinkBox } from "../ui/LinkBox.tsx";
import { LongSql } from "../ui/LongSql.tsx";
import { Modal } from "../ui/Modal.tsx";

/** The two ends of sharing SQL by link. A workspace loads this only when one is needed. */

function linkFor(sql: string, exercise?: Exercise): Promise<string> {
  if (exercise?.id.includes(":")) return exerciseLink(exercise, sql);
  return linkTo(exercise ? `exercises/${exercise.id}/` : "playground/", { kind: "sql", sql });
}

export async function outgoing(
  session: Session,
  exercise: Exercise | undefined,
  close: () => void,
): Promise<JSX.Element> {
  const body = await linkFor(session.draft.value, exercise).then(
    (link) => <LinkBox label="Link" link={link} />,
    (error: Error) => <ErrorMessage error={error} />,
  );
  return (
    <Modal title="Share by link" onClose={close}>
      <p>The link holds the editor's text as it is now. Whoever opens it reads that text first.</p>
      {body}
    </Modal>
  );
}

/** Shows the SQL in the page's address, if there is any, and changes nothing unasked. */
export async function incoming(session: Session, close: () => void): Promise<JSX.Element | null> {
  const link = await readLink(location.hash).catch((error: Error) => error);
  if (link instanceof Error) {
    return (
      <Modal title="The link cannot be read" onClose={close}>
        <ErrorMessage error={link} />
      </Modal>
    );
  }
  const sql = "sql" in link ? link.sql : undefined;
  if (sql === undefined || sql === session.draft.value) return null;

  // An own exercise needs its fragment. Any other would bring the offer back at each reload.
  const settle = (): void => {
    if (link.kind === "sql") history.replaceState(history.state, "", location.href.split("#")[0]);
    close();
  };
  const accept = (): void => {
    session.replace(sql, "The editor holds the SQL from the link. It has not been run.");
    settle();
  };
  return (
    <Modal title="Someone has shared this with you" onClose={settle}>
      <p>It has not been run, and your own draft is as you left it.</p>
      <LongSql sql={sql} />
      <div class="actions">
        <button type="button" class="button primary" onClick={accept}>
          Replace my draft with it
        </button>
        <button type="button" class="button" onClick={settle}>
          Keep my draft
        </button>
      </div>
    </Modal>
  );
}
