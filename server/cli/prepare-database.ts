import { randomBytes } from "node:crypto";
import { eq } from "drizzle-orm";
import type { Database } from "@/db/client";
import { migrate, withSetupLock } from "@/db/migrate";
import { secrets } from "@/db/schema/secrets";
import { loadFirstCatalog } from "../catalog/seed";
import { migrateJobs } from "../jobs/worker";
import { packagePath } from "../runtime/paths";

/** Brings a database up to this release. Any number of instances may do so at once. */
export async function prepareDatabase(db: Database, url: string): Promise<void> {
  await withSetupLock(db.$client, async () => {
    await db.$client.begin((tx) => migrate(tx, packagePath("drizzle")));
    await migrateJobs(url);
    await loadFirstCatalog(db);
  });
}

/** The secret that signs sessions where `AUTH_SECRET` gives none. */
export async function generatedAuthSecret(db: Database): Promise<string> {
  const value = randomBytes(32).toString("base64url");
  await db.insert(secrets).values({ name: "auth", value }).onConflictDoNothing();
  const [stored] = await db.select().from(secrets).where(eq(secrets.name, "auth"));
  return stored?.value ?? value;
}
