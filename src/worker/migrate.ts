import type { Migration } from "../features/workbench/migrate/plan.ts";
import { type Proof, proveMigration } from "../features/workbench/migrate/prove.ts";
import { SqlError } from "../core/database/connection.ts";
import type { JobContext } from "./context.ts";

/** Proves a migration. It comes as JSON in a blob, which a page can pass on without copying it. */
export async function migrate(
  { db }: JobContext,
  input: { migration: Blob },
): Promise<Proof | { refusal: string }> {
  const migration = JSON.parse(await input.migration.text()) as Migration;
  await db.reset();
  try {
    return proveMigration(db, migration);
  } catch (error) {
    if (error instanceof SqlError) return { refusal: error.message };
    throw error;
  }
}
