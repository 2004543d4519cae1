import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Table } from "../../core/database/catalog.ts";
import { Modal } from "../ui/Modal.tsx";
import { Prose } from "../ui/Prose.tsx";
import { describeTable } from "./keys.ts";
import { type Request, select } from "./selection.ts";
import { View } from "./View.tsx";

/** A diagram with its legend and its text equivalent. It can open a second, larger view. */
export function Explorer({ tables }: { tables: Table[] }): JSX.Element {
  const [request, setRequest] = useState<Request>({ find: "", onlyNeighbors: false });
  const [large, setLarge] = useState(false);
  const [inWords, setInWords] = useState(false);
  const selection = useMemo(() => select(tables, request), [tables, request]);
  const shared = { tables, request, selection, onRequest: setRequest };
  return (
    <>
      <View {...shared} onEnlarge={() => setLarge(true)} />
      <div class="diagram-notes">
        <p class="diagram-legend">
          <span>
            <b>PK</b> primary key
          </span>
          <span>
            <b>UQ</b> unique
          </span>
          <span>
            <b>FK</b> foreign key, forked at its “many” end
          </span>
        </p>
        <details onToggle={(event) => setInWords(event.currentTarget.open)}>
          <summary>The diagram in words</summary>
          {inWords && (
            <ul>
              {selection.shown.map((table) => (
                <li>
                  <Prose text={describeTable(table, tables)} />
                </li>
              ))}
            </ul>
          )}
        </details>
      </div>
      {large && (
        <Modal title="Diagram" onClose={() => setLarge(false)}>
          <View {...shared} />
        </Modal>
      )}
    </>
  );
}
