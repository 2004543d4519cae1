import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { Notice } from "../ui/Notice.tsx";
import { Prose } from "../ui/Prose.tsx";
import { ReviewPanel, type TopicPaths } from "../review/ReviewPanel.tsx";
import { FileBar } from "../sql-files/FileBar.tsx";
import { FileOutcome } from "../sql-files/FileOutcome.tsx";
import { useHydrated } from "../ui/use-hydrated.ts";
import { EditorPane } from "./EditorPane.tsx";
import { databasePanels } from "./Panels.tsx";
import { PlaygroundSession } from "../sessions/playground-session.ts";

const INTRO =
  "Run shows what each statement does. What you make stays from one run to the next, and is rebuilt when you come back.";

const TRANSACTION_WARNINGS = {
  idle: [],
  open: ["A transaction is open. End it with `commit` or `rollback`."],
  failed: ["The transaction has failed, and Postgres refuses everything until you `rollback`."],
};

interface Props {
  starter: string;
  topicPaths: TopicPaths;
}

export function Playground(props: Props): JSX.Element {
  const live = useHydrated();
  return <PlaygroundEditor key={live} {...props} live={live} />;
}

function PlaygroundEditor({ starter, topicPaths, live }: Props & { live: boolean }): JSX.Element {
  const session = useMemo(() => new PlaygroundSession(starter), [starter]);

  useLayoutEffect(() => {
    if (!live) return undefined;
    const flush = (): void => session.log.flush();
    session.arrive();
    addEventListener("pagehide", flush);
    return () => removeEventListener("pagehide", flush);
  }, [session, live]);

  const warnings = [...session.warnings.value, ...TRANSACTION_WARNINGS[session.transaction.value]];
  const { progress, loaded } = session.file;
  const hasRun = session.outcome.value !== undefined || session.busy.value;
  const showsFile = progress.value !== undefined || (loaded.value !== undefined && !hasRun);
  return (
    <EditorPane
      session={session}
      live={live}
      resetTitle="Empty the database"
      panels={[
        ...databasePanels(session, INTRO).map((panel) =>
          panel.key === "results" && showsFile
            ? { ...panel, content: <FileOutcome session={session} /> }
            : panel,
        ),
        {
          key: "review",
          label: "Review",
          content: <ReviewPanel session={session} paths={topicPaths} />,
        },
      ]}
      notices={warnings.map((text) => (
        <Notice tone="warning">
          <Prose text={text} />
        </Notice>
      ))}
      tools={<FileBar session={session} />}
    />
  );
}
