// Loaded before the unit tests, and before each command that they start.
import { Worker } from "node:worker_threads";
import { holdLimits } from "../../support/limits.js";

// The files of one test worker share their globals.
if (!Object.hasOwn(Worker.prototype, "emit")) {
  const hear = holdLimits();
  const { emit } = Worker.prototype;
  Worker.prototype.emit = function (event, ...details) {
    if (event === "message") hear(details[0]);
    return emit.call(this, event, ...details);
  };
}
