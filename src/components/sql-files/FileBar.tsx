import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { LIMITS } from "../../core/database/limits.ts";
import { names } from "../../core/prose/words.ts";
import type { SqlFile } from "../../features/sql-files/file.ts";
import type { PlaygroundSession } from "../sessions/playground-session.ts";
import { FileButton } from "../ui/FileButton.tsx";
import { Modal } from "../ui/Modal.tsx";
import { Notice } from "../ui/Notice.tsx";
import { Prose } from "../ui/Prose.tsx";
import { download } from "../ui/download.ts";
import { type Named, chosenFiles } from "../ui/dropped.ts";
import { useFileDrop } from "../ui/use-file-drop.ts";
import "./sql-files.css";

const BUSY = "Postgres is busy. Wait for it, or press Stop, and then open the file again.";
const NO_READER = "Opening a file needs a download, which failed. Are you online?";

/** Opens a script as the playground's database, and downloads the database as a script. */
export function FileBar({ session }: { session: PlaygroundSession }): JSX.Element {
  const [problem, setProblem] = useState<string>();
  const [mysql, setMysql] = useState<SqlFile>();
  const isOver = useFileDrop(open);

  async function open(files: Named[]): Promise<void> {
    if (files.length === 0) return;
    setProblem(undefined);
    const reader = await import("../../features/sql-files/read.ts").catch(() => undefined);
    if (!reader) return setProblem(NO_READER);
    try {
      const file = await reader.readSqlFiles(files);
      if (file.isMysql) setMysql(file);
      else load(file);
    } catch (error) {
      if (!(error instanceof reader.Unopenable)) throw error;
      setProblem(error.message);
    }
  }

  function load(file: SqlFile): void {
    setMysql(undefined);
    if (session.isOccupied()) setProblem(BUSY);
    else void session.open(file);
  }

  async function save(): Promise<void> {
    setProblem(undefined);
    const dump = await session.dump();
    if (dump === "unreadable") setProblem("The database cannot be read until you `rollback`.");
    if (typeof dump !== "object") return;
    download("playground.sql", dump.sql, "application/sql");
    if (dump.omitted.length > 0) setProblem(`The script does not include ${names(dump.omitted)}.`);
  }

  return (
    <>
      <div class="file-bar" data-over={isOver || undefined}>
        <FileButton label="Open .sql file" takes="files" onFiles={(it) => open(chosenFiles(it))} />
        <span>
          {isOver ? "Drop it to replace the database" : `Up to ${LIMITS.fileBytes / 1e6} MB`}
          {!isOver && <span class="file-bar-drop">. You can also drop files or a folder.</span>}
        </span>
        <button
          type="button"
          class="button quiet small"
          title="Save the database as a script that psql loads"
          aria-disabled={session.busy.value}
          onClick={save}
        >
          Download .sql
        </button>
      </div>
      {problem && (
        <Notice
          tone="warning"
          action={
            <button type="button" class="button small" onClick={() => setProblem(undefined)}>
              Dismiss
            </button>
          }
        >
          <Prose text={problem} />
        </Notice>
      )}
      {mysql && (
        <Modal title="Convert from MySQL?" onClose={() => setMysql(undefined)}>
          <p>
            The SQL in <code>{mysql.name}</code> is written for MySQL, and Postgres cannot load it
            as it is.
          </p>
          <p>
            Tables, keys, rows and most views can be converted. Triggers and stored routines cannot,
            and will be listed. Your file is not changed.
          </p>
          <div class="file-choices">
            <button type="button" class="button primary" onClick={() => load(mysql)}>
              Convert and load
            </button>
            <button type="button" class="button" onClick={() => load({ ...mysql, isMysql: false })}>
              Load it as it is
            </button>
          </div>
        </Modal>
      )}
    </>
  );
}
