import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Exercise } from "../../core/exercises/exercise.ts";
import type { Session } from "../sessions/session.ts";

/** Makes a link to the editor's text, and offers any that came in the page's own link. */
export function Share({
  session,
  exercise,
}: {
  session: Session;
  exercise?: Exercise;
}): JSX.Element {
  const [shown, show] = useState<ComponentChildren>();
  const close = (): void => show(undefined);
  const fail = (): void => show(<span role="alert">Links need a download, which failed.</span>);
  const load = (): Promise<typeof import("./share-dialogs.tsx")> => import("./share-dialogs.tsx");

  useEffect(() => {
    function receive(): void {
      if (!/^#v\d+\./.test(location.hash)) return;
      close();
      load()
        .then((it) => it.incoming(session, close))
        .then(show, fail);
    }
    receive();
    addEventListener("hashchange", receive);
    return () => removeEventListener("hashchange", receive);
  }, [exercise?.id]);

  function share(): void {
    load()
      .then((it) => it.outgoing(session, exercise, close))
      .then(show, fail);
  }

  return (
    <div class="editor-pane-share">
      <button type="button" class="button quiet small" onClick={share}>
        Share
      </button>
      {shown}
    </div>
  );
}
