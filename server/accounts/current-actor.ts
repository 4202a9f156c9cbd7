import { and, eq, isNotNull, isNull, not, sql } from "drizzle-orm";
import { getToken } from "next-auth/jwt";
import type { Database } from "@/db/client";
import { sessions, users } from "@/db/schema/accounts";
import { apiKeys } from "@/db/schema/integrations";
import { secondFactors, securitySettings } from "@/db/schema/security";
import { isStaff } from "@/lib/accounts/roles";
import type { Actor } from "../request/context";
import { environment } from "../runtime/environment";
import { sha256 } from "../runtime/secrets";
import { isSessionOver } from "../security/session-life";
import { confirmedFactorOf } from "./codes";

/** The last use of a session or a key is written no more often than this. */
const SEEN_EVERY_MS = 60_000;

/** It tells a key from a session's token, which may come in the same header, and lets scanners find a leaked one. */
export const KEY_PREFIX = "fuso_";

const PERSON = {
  id: users.id,
  name: users.name,
  email: users.email,
  emailVerified: sql<boolean>`${isNotNull(users.emailVerifiedAt)}`,
  role: users.role,
};

/** `secret` is what the cookie holds. */
export async function actorOfSession(db: Database, secret: string, now: Date): Promise<Actor | null> {
  const thisSession = eq(sessions.id, sha256(secret));
  const [found] = await db
    .select({
      ...PERSON,
      sessionId: sessions.id,
      lastSeenAt: sessions.lastSeenAt,
      factorOf: secondFactors.userId,
      isFactorRequired: securitySettings.requireStaffSecondFactor,
    })
    .from(sessions)
    .innerJoin(users, eq(users.id, sessions.userId))
    .leftJoin(secondFactors, confirmedFactorOf(users.id))
    .leftJoin(securitySettings, sql`true`)
    .where(and(thisSession, not(isSessionOver(now)), isNull(users.disabledAt)));
  if (!found) return null;
  const { lastSeenAt, factorOf, isFactorRequired, ...actor } = found;
  if (now.getTime() - lastSeenAt.getTime() >= SEEN_EVERY_MS) {
    await db.update(sessions).set({ lastSeenAt: now }).where(thisSession);
  }
  return isFactorRequired && isStaff(actor.role) && !factorOf ? { ...actor, lacksSecondFactor: true } : actor;
}

async function actorOfKey(db: Database, key: string, now: Date): Promise<Actor | null> {
  const thisKey = eq(apiKeys.hash, sha256(key));
  const [found] = await db
    .select({ ...PERSON, readOnly: apiKeys.readOnly, lastUsedAt: apiKeys.lastUsedAt })
    .from(apiKeys)
    .innerJoin(users, eq(users.id, apiKeys.userId))
    .where(and(thisKey, isNull(users.disabledAt)));
  if (!found) return null;
  const { readOnly, lastUsedAt, ...person } = found;
  if (now.getTime() - (lastUsedAt?.getTime() ?? 0) >= SEEN_EVERY_MS) {
    await db.update(apiKeys).set({ lastUsedAt: now }).where(thisKey);
  }
  return { ...person, sessionId: "", apiKey: { readOnly } };
}

export function usesSecureCookies(): boolean {
  return environment().APP_URL.startsWith("https:");
}

export function keyIn(headers: Headers): string | undefined {
  const bearer = /^Bearer +(\S+)$/i.exec(headers.get("authorization") ?? "")?.[1];
  return bearer?.startsWith(KEY_PREFIX) ? bearer : undefined;
}

/** The cookie only names a session, so signing out, a role change or a disabled account takes effect at once. */
export async function actorOfRequest(db: Database, headers: Headers, now: Date): Promise<Actor | null> {
  const key = keyIn(headers);
  if (key) return actorOfKey(db, key, now);
  const token = await getToken({
    req: { headers },
    secret: environment().AUTH_SECRET,
    secureCookie: usesSecureCookies(),
  });
  return typeof token?.sessionId === "string" ? actorOfSession(db, token.sessionId, now) : null;
}
