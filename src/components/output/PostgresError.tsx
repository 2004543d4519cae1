import type { JSX } from "preact";
import type { ErrorFields } from "../../core/database/connection.ts";
import "./output.css";

/** An error as Postgres words it, after the notices that its statement raised. */
export function PostgresError({ error }: { error: ErrorFields }): JSX.Element {
  return (
    <div class="postgres-error">
      {error.notices?.map((notice) => (
        <p>{notice}</p>
      ))}
      <p>
        <strong>ERROR:</strong> {error.message}
      </p>
      {error.detail && <p>DETAIL: {error.detail}</p>}
      {error.hint && <p>HINT: {error.hint}</p>}
      {error.context && <p>CONTEXT: {error.context}</p>}
    </div>
  );
}
