import { and, desc, eq, ne, not } from "drizzle-orm";
import { z } from "zod";
import type { Queryable } from "@/db/client";
import { sessions } from "@/db/schema/accounts";
import { describeDevice } from "@/lib/accounts/device";
import type { Context, UserContext } from "../request/context";
import { notFound } from "../request/refusal";
import { recordSecurityEvent } from "../request/security-log";
import { randomSecret, sha256 } from "../runtime/secrets";
import { isSessionOver } from "../security/session-life";

export const SESSION_LIFE_S = 30 * 86_400;
const MOST_LISTED = 100;

export const sessionInput = z.object({ id: z.string().regex(/^[\w-]{1,100}$/) });

interface Session {
  id: string;
  device: string;
  address: string;
  lastSeenAt: string;
  isCurrent: boolean;
}

/** Returns the only copy of the secret that the cookie holds. The session's id is its hash. */
export async function startSession(tx: Queryable, ctx: Context, userId: string): Promise<string> {
  const { now, clientAddress, userAgent = "" } = ctx;
  const secret = randomSecret();
  await tx.insert(sessions).values({
    id: sha256(secret),
    userId,
    expiresAt: new Date(now.getTime() + SESSION_LIFE_S * 1000),
    lastSeenAt: now,
    address: clientAddress,
    device: describeDevice(userAgent),
  });
  return secret;
}

/** The last used first. */
export async function listSessions({ db, actor, now }: UserContext): Promise<Session[]> {
  const rows = await db
    .select()
    .from(sessions)
    .where(and(eq(sessions.userId, actor.id), not(isSessionOver(now))))
    .orderBy(desc(sessions.lastSeenAt))
    .limit(MOST_LISTED);
  return rows.map(({ id, device, address, lastSeenAt }) => {
    return { id, device, address, lastSeenAt: lastSeenAt.toISOString(), isCurrent: id === actor.sessionId };
  });
}

export async function endSessions(db: Queryable, userId: string, keptSessionId = ""): Promise<void> {
  await db.delete(sessions).where(and(eq(sessions.userId, userId), ne(sessions.id, keptSessionId)));
}

/** Ends one of the user's sessions, or all of them. */
export async function signOut(ctx: UserContext, id?: string): Promise<void> {
  const { db, actor, locale } = ctx;
  const ended = await db
    .delete(sessions)
    .where(and(eq(sessions.userId, actor.id), id ? eq(sessions.id, id) : undefined))
    .returning({ device: sessions.device });
  if (id && ended.length === 0) throw notFound(locale);
  await recordSecurityEvent(db, ctx, "signedOut", actor.email, id && ended[0]?.device);
}
