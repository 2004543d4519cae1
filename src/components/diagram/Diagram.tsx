import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Table } from "../../core/database/catalog.ts";
import { Notice } from "../ui/Notice.tsx";
import "./diagram.css";

/** An ER diagram. Its code is fetched when it is first shown. */
export function Diagram({ tables }: { tables: Table[] }): JSX.Element | null {
  const [module, setModule] = useState<typeof import("./Explorer.tsx") | "failed">();
  useEffect(() => {
    import("./Explorer.tsx").then(setModule, () => setModule("failed"));
  }, []);
  if (module === "failed") {
    return <Notice tone="warning">The diagram did not download. Reload the page to see it.</Notice>;
  }
  return module ? <module.Explorer tables={tables} /> : null;
}
