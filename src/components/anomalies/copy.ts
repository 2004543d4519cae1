import type { AnomalyKind } from "../../features/anomalies/scenarios.ts";

interface Copy {
  tab: string;
  name: string;
  question: string;
  predictions: { text: string; comesTrue?: boolean }[];
  action: string;
  freehand: string;
}

/** The words round each kind of scenario. What is said of the data comes from the rules. */
export const COPY: Record<AnomalyKind, Copy> = {
  update: {
    tab: "Change a fact",
    name: "Update anomaly",
    question: "You edit one row. What happens?",
    predictions: [
      { text: "The other rows follow" },
      { text: "The table contradicts itself", comesTrue: true },
      { text: "Postgres refuses" },
    ],
    action: "Make the change",
    freehand: "or pick any cell and edit it",
  },
  delete: {
    tab: "Delete a row",
    name: "Delete anomaly",
    question: "What is lost?",
    predictions: [
      { text: "Only what was cancelled" },
      { text: "Nothing: Postgres refuses" },
      { text: "Another fact as well", comesTrue: true },
    ],
    action: "Delete it",
    freehand: "or delete any row with its ×",
  },
  insert: {
    tab: "Add a fact",
    name: "Insert anomaly",
    question: "Can the table record it?",
    predictions: [
      { text: "Not without gaps or made-up values", comesTrue: true },
      { text: "Yes, like any other row" },
    ],
    action: "Try the insert",
    freehand: "or fill in the last row first",
  },
};
