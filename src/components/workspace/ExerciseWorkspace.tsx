import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { Feedback } from "../feedback/Feedback.tsx";
import { Glyph } from "../ui/Glyph.tsx";
import { Icon } from "../ui/Icon.tsx";
import { exerciseWork } from "../saved-work/saved.ts";
import { Tabs } from "../ui/Tabs.tsx";
import { useHydrated } from "../ui/use-hydrated.ts";
import { EditorPane } from "./EditorPane.tsx";
import { ExerciseSession, type Stage } from "../sessions/exercise-session.ts";
import { Hints } from "./Hints.tsx";
import { type Panel, databasePanels } from "./Panels.tsx";
import { afterAnchor, currentStage, isStacked, taskAnchor } from "../sessions/stage.ts";
import "./workspace.css";

interface WorkspaceProps {
  stages: [Stage, ...Stage[]];
  /** In a lesson, a pass leads back into the text. */
  inLesson?: boolean;
}

const RUN_INTRO =
  "Run shows what each statement does. Every run starts afresh, so you can run the same script as often as you like.";

/** The one workspace of a lesson or an exercise page. It shows a stage at a time. */
export function ExerciseWorkspace({ stages, inLesson }: WorkspaceProps): JSX.Element {
  const live = useHydrated();
  const ids = stages.map(({ exercise }) => exercise.id);
  const isPassed = (id: string): boolean => live && exerciseWork(id).passed !== undefined;
  const index = live ? Math.max(0, ids.indexOf(currentStage.value ?? "")) : 0;
  const stage = stages[index] ?? stages[0];
  const { id, title } = stage.exercise;

  useLayoutEffect(() => {
    currentStage.value = ids.find((it) => !exerciseWork(it).passed) ?? ids.at(-1);
  }, []);

  const tabs = stages.map(({ exercise }, place) => ({
    key: exercise.id,
    label: (
      <>
        {isPassed(exercise.id) && <Glyph tone="ok" label="Passed" />} Stage {place + 1}
      </>
    ),
  }));
  const next = ids[index + 1];
  const onward = inLesson && (
    <a
      class="button primary small"
      href={`#${afterAnchor(id)}`}
      onClick={() => (currentStage.value = next ?? id)}
    >
      {next ? `On to stage ${index + 2}` : "Read on"}
      <Icon name="arrow" />
    </a>
  );

  return (
    <div class="workspace">
      <div class="workspace-head">
        {stages.length > 1 && (
          <Tabs
            id="stage"
            label="Stages"
            class="stage-tabs"
            tabs={tabs}
            selected={id}
            onSelect={(key) => (currentStage.value = key)}
          />
        )}
        <h2>{title}</h2>
        <a href={`#${taskAnchor(id)}`}>See the task</a>
      </div>
      <StageEditor key={live ? id : undefined} stage={stage} live={live} onward={onward} />
    </div>
  );
}

function StageEditor(props: {
  stage: Stage;
  live: boolean;
  onward: ComponentChildren;
}): JSX.Element {
  const { stage, live, onward } = props;
  const session = useMemo(() => {
    const made = new ExerciseSession(stage);
    // On a phone the task's tables have scrolled away, so they are shown again under the editor.
    if (live && isStacked() && stage.tables.length > 0) made.panel.value = "tables";
    return made;
  }, [stage]);
  const { hints, solution } = stage.exercise;
  const help: Panel = {
    key: "hints",
    label: "Hints",
    content: <Hints exercise={stage.exercise} />,
  };

  return (
    <EditorPane
      session={session}
      live={live}
      exercise={stage.exercise}
      onCheck={() => session.check()}
      resetTitle="Put the editor back to how it began"
      panels={[
        {
          key: "feedback",
          label: "Feedback",
          content: <Feedback session={session} onward={onward} />,
        },
        ...databasePanels(session, RUN_INTRO),
        ...(hints.length > 0 || solution ? [help] : []),
      ]}
    />
  );
}
