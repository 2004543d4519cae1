import type { JSX } from "preact";
import type { Exchange } from "../../features/anomalies/exchange.ts";
import { SqlCode } from "../ui/SqlCode.tsx";
import "./exchanges.css";

/** Statements, each with Postgres's own reply. */
export function Exchanges({ exchanges }: { exchanges: Exchange[] }): JSX.Element {
  return (
    <div class="exchanges">
      {exchanges.map(({ sql, reply, refusal }) => (
        <>
          <SqlCode sql={sql} />
          <samp data-refused={refusal && ""}>{refusal ? `ERROR: ${reply}` : reply}</samp>
        </>
      ))}
    </div>
  );
}
