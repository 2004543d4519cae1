import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Table } from "../../core/database/catalog.ts";
import { Notice } from "../ui/Notice.tsx";
import "./diagram.css";

/** An ER diagram. Its layout library is large, so it is fetched when first shown. */
export function Diagram({ tables }: { tables: Table[] }): JSX.Element | null {
  const [module, setModule] = useState<typeof import("./ErDrawing.tsx") | "failed">();
  useEffect(() => {
    import("./ErDrawing.tsx").then(setModule, () => setModule("failed"));
  }, []);
  if (module === "failed") {
    return <Notice tone="warning">The diagram did not download. Reload the page to see it.</Notice>;
  }
  return module ? <module.ErDrawing tables={tables} /> : null;
}
