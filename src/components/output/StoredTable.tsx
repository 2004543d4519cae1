import type { JSX } from "preact";
import { primaryKey } from "../../core/database/catalog.ts";
import type { TableView } from "../../worker/report.ts";
import { DataTable } from "../ui/DataTable.tsx";
import { plural } from "../../core/prose/words.ts";
import "./output.css";

/** A table of the database with its first rows. */
export function StoredTable({ table }: { table: TableView }): JSX.Element {
  const { name, preview, columns, kind } = table;
  const title = <span class="table-name">{name}</span>;
  if (!preview) {
    return (
      <p class="unread-table">
        {title} {kind === "view" ? "is a view" : "cannot be read"}, with the columns{" "}
        {columns.map((column) => column.name).join(", ")}.
      </p>
    );
  }
  const key = primaryKey(table);
  const caption = (
    <>
      {title} {plural(preview.rowCount, "row")}
      {kind === "temporary" && " · temporary"}
      {key && ` · primary key (${key.join(", ")})`}
    </>
  );
  return <DataTable {...preview} label={name} caption={caption} keyColumns={key} />;
}
