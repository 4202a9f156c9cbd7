import { and, eq, gt, lte, sql } from "drizzle-orm";
import { rateLimits } from "@/db/schema/rate-limits";
import { accountTexts } from "@/lib/accounts/texts";
import { environment } from "../runtime/environment";
import { sha256 } from "../runtime/secrets";
import type { Context } from "./context";
import { networkOf } from "./network";
import { Refusal } from "./refusal";
import { recordSecurityEvent } from "./security-log";

const MINUTE_MS = 60_000;

const LIMITS = {
  signIn: { uses: 50, minutes: 15 },
  password: { uses: 10, minutes: 15 },
  passwordFromAnywhere: { uses: 100, minutes: 60 },
  passwordUnderAttack: { uses: 3, minutes: 60 },
  code: { uses: 10, minutes: 60 },
  loggedRefusal: { uses: 30, minutes: 10 },
  signUp: { uses: 30, minutes: 60 },
  reset: { uses: 20, minutes: 60 },
  accountMail: { uses: 5, minutes: 60 },
  request: { uses: 60, minutes: 60 },
  message: { uses: 60, minutes: 10 },
  attach: { uses: 60, minutes: 60 },
  file: { uses: 60, minutes: 1 },
  save: { uses: 300, minutes: 10 },
} as const;

export type RateLimit = keyof typeof LIMITS;

function keyOf(limit: RateLimit, subject: string): string {
  return `${limit} ${sha256(subject)}`;
}

/** Counts one use, and says by how many the limit is now passed. It takes a connection of its own. */
export async function countUse(
  { db, now }: Context,
  limit: RateLimit,
  subject: string,
): Promise<{ excess: number; waitMinutes: number }> {
  const { uses, minutes } = LIMITS[limit];
  const isOver = lte(rateLimits.resetsAt, now);
  const first = { key: keyOf(limit, subject), uses: 1, resetsAt: new Date(now.getTime() + minutes * MINUTE_MS) };
  const [window = first] = await db
    .insert(rateLimits)
    .values(first)
    .onConflictDoUpdate({
      target: rateLimits.key,
      set: {
        uses: sql`case when ${isOver} then 1 else ${rateLimits.uses} + 1 end`,
        resetsAt: sql`case when ${isOver} then excluded.resets_at else ${rateLimits.resetsAt} end`,
      },
    })
    .returning();
  return {
    excess: window.uses - Math.ceil(uses * environment().FUSO_RATE_LIMIT_SCALE),
    waitMinutes: Math.min(minutes, Math.ceil((window.resetsAt.getTime() - now.getTime()) / MINUTE_MS)),
  };
}

/** The user, or a visitor's network. */
export async function callerOf(ctx: Pick<Context, "currentActor" | "clientAddress">): Promise<string> {
  return (await ctx.currentActor())?.id ?? networkOf(ctx.clientAddress);
}

/**
 * Counts one use, by default the caller's, and refuses past the limit. The first refusal goes to the security log,
 * under `email` or the user's. Call it before opening a transaction.
 */
export async function limitRate(ctx: Context, limit: RateLimit, subject?: string, email?: string): Promise<void> {
  const { excess, waitMinutes } = await countUse(ctx, limit, subject ?? (await callerOf(ctx)));
  if (excess <= 0) return;
  if (excess === 1) {
    await recordSecurityEvent(ctx.db, ctx, "rateLimited", email ?? (await ctx.currentActor())?.email ?? "", limit);
  }
  throw new Refusal("rateLimited", accountTexts[ctx.locale].rateLimited(waitMinutes));
}

/** Takes back a use that proved honest. Counting first and refunding later keeps parallel guesses within the limit. */
export async function refundRate({ db }: Context, limit: RateLimit, subject: string): Promise<void> {
  await db
    .update(rateLimits)
    .set({ uses: sql`${rateLimits.uses} - 1` })
    .where(and(eq(rateLimits.key, keyOf(limit, subject)), gt(rateLimits.uses, 0)));
}

export async function clearRate({ db }: Pick<Context, "db">, limit: RateLimit, subject: string): Promise<void> {
  await db.delete(rateLimits).where(eq(rateLimits.key, keyOf(limit, subject)));
}
