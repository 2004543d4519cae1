import type { ComponentChildren, JSX } from "preact";
import { LIMITS } from "../../core/database/limits.ts";
import { Diagram } from "../diagram/Diagram.tsx";
import { Icon } from "../ui/Icon.tsx";
import { StoredTable } from "../output/StoredTable.tsx";
import { Tabs } from "../ui/Tabs.tsx";
import { RunAnnouncement, RunOutcome } from "./RunOutcome.tsx";
import type { PanelKey, Session } from "../sessions/session.ts";
import "./panels.css";

export interface Panel {
  key: PanelKey;
  label: ComponentChildren;
  content: ComponentChildren;
}

/** The panels that show what a run did. `intro` stands in until there has been one. */
export function databasePanels(session: Session, intro: string): Panel[] {
  const tables = session.tables.value;
  const open = session.panel.value;
  const none = tables.length === 0 && <p class="panel-intro">There are no tables yet.</p>;
  return [
    { key: "results", label: "Results", content: <RunOutcome session={session} intro={intro} /> },
    {
      key: "tables",
      label: (
        <>
          Tables <span class="tab-count">{tables.length}</span>
        </>
      ),
      content: open === "tables" && (none || tables.map((table) => <StoredTable table={table} />)),
    },
    {
      key: "diagram",
      label: "Diagram",
      content: open === "diagram" && (
        <>
          <RunAnnouncement session={session} />
          {none || <Diagram tables={tables} />}
        </>
      ),
    },
  ];
}

export function Panels({ session, panels }: { session: Session; panels: Panel[] }): JSX.Element {
  const open = session.panel.value;
  const expanded = session.expanded.value;
  return (
    <div
      class="panels"
      data-busy={session.busy.value || undefined}
      style={{ "--time-limit": `${LIMITS.timeMs}ms` }}
    >
      <Tabs
        id="panel"
        label="Output"
        class="panel-tabs"
        tabs={panels}
        selected={open}
        onSelect={(key) => (session.panel.value = key)}
      />
      <button
        type="button"
        class="panel-expand button quiet small"
        onClick={() => (session.expanded.value = !expanded)}
      >
        <Icon name={expanded ? "down" : "up"} />
        {expanded ? "Shrink" : "Expand"}
      </button>
      {panels.map(({ key, content }) => (
        <div
          key={key}
          class="panel"
          role="tabpanel"
          aria-labelledby={`panel-${key}`}
          tabIndex={0}
          hidden={key !== open}
        >
          {content}
        </div>
      ))}
    </div>
  );
}
