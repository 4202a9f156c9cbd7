import { and, eq, ne } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { sessions } from "@/db/schema/accounts";
import { randomSecret } from "../runtime/secrets";

export const SESSION_LIFE_S = 30 * 86_400;

export async function startSession(db: Queryable, userId: string, now: Date): Promise<string> {
  const id = randomSecret();
  await db.insert(sessions).values({ id, userId, expiresAt: new Date(now.getTime() + SESSION_LIFE_S * 1000) });
  return id;
}

export async function endSession(db: Queryable, sessionId: string): Promise<void> {
  await db.delete(sessions).where(eq(sessions.id, sessionId));
}

export async function endSessions(db: Queryable, userId: string, keptSessionId = ""): Promise<void> {
  await db.delete(sessions).where(and(eq(sessions.userId, userId), ne(sessions.id, keptSessionId)));
}
