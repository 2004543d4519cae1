import { parentPort, workerData } from "node:worker_threads";
import { readArchive } from "../core/database/extension-files.ts";
import { startPostgres } from "../core/database/postgres.ts";
import { serve } from "./serve.ts";

const db = await startPostgres({ snapshot: workerData }, readArchive);
const handle = serve(db, (response) => parentPort?.postMessage(response));
parentPort?.on("message", handle);
