import type { JSX } from "preact";
import { Badge } from "../ui/Glyph.tsx";
import { exerciseWork } from "./saved.ts";
import { useHydrated } from "../ui/use-hydrated.ts";

/** How many of these exercises the learner has passed. It is empty until there is one. */
export function PassedBadge({ ids }: { ids: string[] }): JSX.Element {
  const passed = useHydrated() ? ids.filter((id) => exerciseWork(id).passed).length : 0;
  const label = passed === ids.length ? "Passed" : `${passed} of ${ids.length} passed`;
  return <span>{passed > 0 && <Badge tone="ok" label={label} />}</span>;
}
