import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { SCHEMA_FOLDER, editorSchemas } from "./schemas.ts";

for (const [file, schema] of Object.entries(editorSchemas())) {
  await writeFile(join(SCHEMA_FOLDER, file), `${JSON.stringify(schema, undefined, 2)}\n`);
}
