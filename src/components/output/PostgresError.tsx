import type { JSX } from "preact";
import type { ErrorFields } from "../../core/database/connection.ts";
import "./output.css";

/** An error as Postgres words it. */
export function PostgresError({ error }: { error: ErrorFields }): JSX.Element {
  return (
    <div class="postgres-error">
      <p>
        <strong>ERROR:</strong> {error.message}
      </p>
      {error.detail && <p>DETAIL: {error.detail}</p>}
      {error.hint && <p>HINT: {error.hint}</p>}
    </div>
  );
}
