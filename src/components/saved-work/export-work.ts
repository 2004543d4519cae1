import { VERSION } from "../../features/saved-work/record.ts";
import { saved } from "./saved.ts";
import { download } from "../ui/download.ts";

/** Downloads all of the learner's work, with whatever storage has refused. */
export function exportWork(): void {
  const file = { format: "nflab-work", version: VERSION, ...saved.peek().work };
  const day = new Date().toISOString().slice(0, 10);
  download(`nflab-work-${day}.json`, `${JSON.stringify(file, undefined, 2)}\n`, "application/json");
}
