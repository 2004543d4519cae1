/** Something wrong with the content. The message gives the fix. */
export interface Problem {
  /** Absent when the message names it. */
  file?: string;
  message: string;
  /** Rows or findings, shown under the message. */
  detail?: string;
  /** It is printed, and does not fail its subject. */
  warning?: boolean;
}

/** One thing to prove, such as an exercise or a lesson. */
export interface Subject {
  kind: string;
  name: string;
  verify(): Promise<Problem[]>;
}
