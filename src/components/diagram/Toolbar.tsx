import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { Table } from "../../core/database/catalog.ts";
import { Icon } from "../ui/Icon.tsx";
import type { Request, Selection } from "./selection.ts";
import { type Camera, ZOOM_STEP } from "./viewport/camera.ts";

/** What the reader asked to see of some tables, what that comes to, and how to ask again. */
export interface Asking {
  tables: Table[];
  request: Request;
  selection: Selection;
  onRequest(request: Request): void;
}

export function Finder({ tables, request, selection, onRequest }: Asking): JSX.Element {
  const names = useId();
  return (
    <div class="diagram-finder">
      <input
        type="search"
        aria-label="Find a table"
        placeholder="Find a table"
        list={names}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        value={request.find}
        onInput={(event) => onRequest({ ...request, find: event.currentTarget.value })}
      />
      <datalist id={names}>
        {tables
          .map(({ name }) => name)
          .sort()
          .map((name) => (
            <option value={name} />
          ))}
      </datalist>
      <label>
        <input
          type="checkbox"
          checked={selection.narrowed}
          disabled={selection.narrowed && !request.onlyNeighbors}
          onChange={(event) =>
            onRequest({ ...request, onlyNeighbors: event.currentTarget.checked })
          }
        />
        Only neighbors
      </label>
    </div>
  );
}

interface ToolsProps {
  camera?: Camera;
  onEnlarge?: () => void;
  onSave(): void;
}

export function Tools({ camera, onEnlarge, onSave }: ToolsProps): JSX.Element {
  const tool = (
    label: string,
    icon: "minus" | "plus" | "enlarge",
    act: () => void,
  ): JSX.Element => (
    <button type="button" class="button quiet small" aria-label={label} title={label} onClick={act}>
      <Icon name={icon} />
    </button>
  );
  return (
    <div class="diagram-tools">
      {tool("Zoom out", "minus", () => camera?.zoomBy(1 / ZOOM_STEP))}
      {tool("Zoom in", "plus", () => camera?.zoomBy(ZOOM_STEP))}
      <button type="button" class="button quiet small" onClick={() => camera?.fit()}>
        Fit
      </button>
      <button type="button" class="button quiet small" onClick={onSave}>
        Save as SVG
      </button>
      {onEnlarge && tool("Fill the window", "enlarge", onEnlarge)}
    </div>
  );
}
