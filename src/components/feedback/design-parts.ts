// The parts of the feedback that only a judged design needs. They load with the first Check.
export { Replay } from "../anomalies/Replay.tsx";
export { Reading } from "./Reading.tsx";
