import { type PGlite, type messages, protocol } from "@electric-sql/pglite";
import { numeral } from "../prose/words.ts";
import {
  type Caps,
  type Cell,
  type ErrorFields,
  type Result,
  type TransactionState,
  labeled,
} from "./connection.ts";
import { messageReader } from "./frames.ts";
import { request } from "./request.ts";

export interface Reply {
  result?: Result;
  error?: ErrorFields;
  fatal: boolean;
  transaction: TransactionState;
}

const TRANSACTION_STATES: Record<string, TransactionState> = { T: "open", E: "failed" };

/**
 * Sends one simple query. PGlite's own `query` would parse the values, and hold every row of a
 * huge result; reading the protocol keeps Postgres's text, and drops rows as they pass the cap.
 */
export function exchange(pglite: PGlite, sql: string, caps?: Caps, input?: string): Reply {
  const reply: Reply = { fatal: false, transaction: "idle" };
  const notices: string[] = [];
  let dropped = 0;
  const blank = (): Result => ({
    command: "",
    columns: [],
    types: [],
    rows: [],
    rowCount: 0,
    notices,
  });
  let current = blank();

  function keep(row: Cell[]): void {
    current.rowCount += 1;
    if (!caps) current.rows.push(row);
    else if (current.rowCount <= caps.rows) current.rows.push(row.map((cell) => cut(cell, caps)));
  }

  function receive(message: messages.BackendMessage): void {
    switch (message.name) {
      case "rowDescription": {
        const { fields } = message as messages.RowDescriptionMessage;
        current.columns = fields.map((field) => field.name);
        current.types = fields.map((field) => field.dataTypeID);
        return;
      }
      case "copyData":
        current.columns = ["copy"];
        return keep([new TextDecoder().decode((message as messages.CopyDataMessage).chunk)]);
      case "commandComplete":
        reply.result = { ...current, command: (message as messages.CommandCompleteMessage).text };
        current = blank();
        return;
      case "emptyQuery":
        reply.result = current;
        return;
      case "notice": {
        const {
          severity = "NOTICE",
          message: text,
          detail,
          hint,
        } = message as messages.NoticeMessage;
        const lines = labeled({ [severity]: text || " ", DETAIL: detail, HINT: hint });
        // The last notices are the nearest to an error, so those from the middle are dropped.
        if (caps?.rows === 0) return;
        if (caps && notices.length >= caps.rows) {
          const middle = Math.floor(caps.rows / 2);
          dropped += dropped === 0 ? 2 : 1;
          notices.splice(middle, 2, `… ${numeral(dropped)} more notices are not shown.`);
        }
        notices.push(cut(lines.join("\n"), caps) ?? "");
        return;
      }
      case "error": {
        const error = message as messages.DatabaseError;
        reply.error = { ...errorFields(error, caps), ...(notices.length > 0 && { notices }) };
        reply.fatal ||= error.severity !== "ERROR";
        return;
      }
      case "readyForQuery":
        reply.transaction =
          TRANSACTION_STATES[(message as messages.ReadyForQueryMessage).status] ?? "idle";
    }
  }

  /** Rows past the cap are only counted. */
  function wantsRow(): boolean {
    if (!caps || current.rowCount < caps.rows) return true;
    current.rowCount += 1;
    return false;
  }

  const parser = new protocol.Parser();
  const message = (bytes: Uint8Array): void => parser.parse(bytes, receive);
  // Without a file-system sync the call has finished by the time it returns its promise. If it
  // rejects, the reply is left without a result, which the caller takes for a crash.
  pglite
    .execProtocolRawStream(request(sql, input), {
      syncToFs: false,
      onRawData: messageReader({ wantsRow, row: keep, message }),
    })
    .catch(() => undefined);
  return reply;
}

function cut(cell: Cell, caps?: Caps): Cell {
  if (cell === null || !caps || cell.length <= caps.cellLength) return cell;
  return `${cell.slice(0, caps.cellLength)}… (${numeral(cell.length)} characters in all)`;
}

function errorFields(error: messages.DatabaseError, caps?: Caps): ErrorFields {
  return {
    code: error.code ?? "XX000",
    message: cut(error.message, caps) ?? "",
    detail: cut(error.detail ?? null, caps) ?? undefined,
    hint: error.hint,
    position: error.position ? Number(error.position) : undefined,
    context: cut(error.where ?? null, caps) ?? undefined,
    table: error.table,
    column: error.column,
    constraint: error.constraint,
  };
}
