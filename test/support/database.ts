import { randomUUID } from "node:crypto";
import { hash } from "@node-rs/argon2";
import type { Database } from "@/db/client";
import { sessions, users } from "@/db/schema/accounts";
import type { Role } from "@/lib/accounts/roles";
import type { Actor } from "@/server/request/context";
import { sha256 } from "@/server/runtime/secrets";

/** This test file's own database: migrated, with the first catalog and no users. */
export { database as testDatabase } from "@/server/runtime/database";

const PASSWORD = "a sample password 42";
const NAMES = { customer: "Sample Buyer", sales: "Sample Seller", admin: "Sample Admin" };

export type TestUser<R extends Role = Role> = Actor<R> & { password: string };

/** A user with a verified address and a session that outlasts any `now` a test may choose. */
export async function createUser<R extends Role>(
  db: Database,
  role: R,
  columns: Partial<typeof users.$inferInsert> = {},
): Promise<TestUser<R>> {
  const [{ id, name, email, emailVerifiedAt }] = await db
    .insert(users)
    .values({
      email: `${role}-${randomUUID().slice(0, 8)}@example.com`,
      name: NAMES[role],
      role,
      passwordHash: await hash(PASSWORD, { memoryCost: 64, timeCost: 1 }),
      emailVerifiedAt: new Date(),
      ...columns,
    })
    .returning();
  const sessionId = randomUUID();
  await db.insert(sessions).values({ id: sha256(sessionId), userId: id, expiresAt: new Date("2200-01-01") });
  return { id, sessionId, name, email, emailVerified: emailVerifiedAt !== null, role, password: PASSWORD };
}
