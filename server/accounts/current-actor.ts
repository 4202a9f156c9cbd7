import { and, eq, gt, isNotNull, isNull, sql } from "drizzle-orm";
import { getToken } from "next-auth/jwt";
import type { Database } from "@/db/client";
import { sessions, users } from "@/db/schema/accounts";
import type { Actor } from "../request/context";
import { environment } from "../runtime/environment";

export async function actorOfSession(db: Database, sessionId: string, now: Date): Promise<Actor | null> {
  const [actor] = await db
    .select({
      id: users.id,
      sessionId: sessions.id,
      name: users.name,
      email: users.email,
      emailVerified: sql<boolean>`${isNotNull(users.emailVerifiedAt)}`,
      role: users.role,
    })
    .from(sessions)
    .innerJoin(users, eq(users.id, sessions.userId))
    .where(and(eq(sessions.id, sessionId), gt(sessions.expiresAt, now), isNull(users.disabledAt)));
  return actor ?? null;
}

export function usesSecureCookies(): boolean {
  return environment().APP_URL.startsWith("https:");
}

/** The cookie holds only a session id, so signing out, a role change or a disabled account takes effect at once. */
export async function actorOfRequest(db: Database, headers: Headers, now: Date): Promise<Actor | null> {
  const token = await getToken({
    req: { headers },
    secret: environment().AUTH_SECRET,
    secureCookie: usesSecureCookies(),
  });
  return typeof token?.sessionId === "string" ? actorOfSession(db, token.sessionId, now) : null;
}
