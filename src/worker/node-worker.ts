import { parentPort, workerData } from "node:worker_threads";
import { startPostgres } from "../core/database/postgres.ts";
import { serve } from "./serve.ts";

const db = await startPostgres({ snapshot: workerData });
const handle = serve(db, (response) => parentPort?.postMessage(response));
parentPort?.on("message", handle);
