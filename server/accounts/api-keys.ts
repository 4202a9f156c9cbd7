import { and, desc, eq, isNull, type SQL } from "drizzle-orm";
import { z } from "zod";
import type { Database, Queryable } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { apiKeys } from "@/db/schema/integrations";
import { containsText } from "@/db/search";
import { lineUpTo } from "@/lib/input/contact";
import { type ListInput, type Page, pageWindow, toPage } from "@/lib/input/paging";
import type { Actor, Context, UserContext } from "../request/context";
import { knownId, notFound } from "../request/refusal";
import { recordSecurityEvent } from "../request/security-log";
import { randomSecret, sha256 } from "../runtime/secrets";
import { confirmIdentity, identityInput } from "./confirm-password";
import { KEY_PREFIX } from "./current-actor";

export const newKeyInput = z.object({ name: lineUpTo(100).min(1), readOnly: z.boolean().default(false) });
export const createKeyInput = identityInput.extend(newKeyInput.shape);
export const keyInput = z.object({ id: z.string().max(100) });

type NewKey = z.output<typeof newKeyInput>;

interface ListedKey extends NewKey {
  id: string;
  ending: string;
  email: string;
  createdAt: string;
  lastUsedAt: string | null;
}

/** Returns the only copy of the key. */
function insertKey(
  ctx: Pick<Context, "db" | "now" | "clientAddress">,
  user: Pick<Actor, "id" | "email">,
  { name, readOnly }: NewKey,
): Promise<{ id: string; key: string }> {
  const [id, key] = [crypto.randomUUID(), KEY_PREFIX + randomSecret()];
  return ctx.db.transaction(async (tx) => {
    const kept = { hash: sha256(key), ending: key.slice(-4) };
    await tx.insert(apiKeys).values({ id, userId: user.id, name, readOnly, ...kept, createdAt: ctx.now });
    await recordSecurityEvent(tx, ctx, "keyCreated", user.email, name);
    return { id, key };
  });
}

export async function createKey(
  ctx: UserContext,
  input: z.output<typeof createKeyInput>,
): Promise<{ id: string; key: string }> {
  await confirmIdentity(ctx, input);
  return insertKey(ctx, ctx.actor, input);
}

/** For whoever runs the server. Undefined if no active account has the address. */
export async function addKey(db: Database, email: string, wanted: NewKey): Promise<string | undefined> {
  const [user] = await db
    .select({ id: users.id, email: users.email })
    .from(users)
    .where(and(eq(users.email, email), isNull(users.disabledAt)));
  return user && (await insertKey({ db, now: new Date(), clientAddress: "" }, user, wanted)).key;
}

/** An admin answers for everybody's. */
function inCareOf({ id, role }: Actor): SQL | undefined {
  return role === "admin" ? undefined : eq(apiKeys.userId, id);
}

export async function listKeys({ db, actor }: UserContext, { search, page }: ListInput): Promise<Page<ListedKey>> {
  const { id, name, ending, readOnly, createdAt, lastUsedAt } = apiKeys;
  const { limit, offset } = pageWindow(page);
  const rows = await db
    .select({ id, name, ending, readOnly, createdAt, lastUsedAt, email: users.email })
    .from(apiKeys)
    .innerJoin(users, eq(users.id, apiKeys.userId))
    .where(and(inCareOf(actor), containsText(search, name, users.email)))
    .orderBy(desc(createdAt), id)
    .limit(limit)
    .offset(offset);
  const keys = rows.map((key) => {
    return { ...key, createdAt: key.createdAt.toISOString(), lastUsedAt: key.lastUsedAt?.toISOString() ?? null };
  });
  return toPage(keys, page);
}

export async function revokeKey(ctx: UserContext, id: string): Promise<void> {
  const { db, actor, locale } = ctx;
  await db.transaction(async (tx) => {
    const [revoked] = await tx
      .delete(apiKeys)
      .where(and(eq(apiKeys.id, knownId(id, locale)), inCareOf(actor)))
      .returning({ name: apiKeys.name });
    if (!revoked) throw notFound(locale);
    await recordSecurityEvent(tx, ctx, "keyRevoked", actor.email, revoked.name);
  });
}

/** For when an account is disabled, or may have been in other hands. */
export async function endKeys(tx: Queryable, userId: string): Promise<void> {
  await tx.delete(apiKeys).where(eq(apiKeys.userId, userId));
}
