import { and, eq, gt, lte, sql } from "drizzle-orm";
import { rateLimits } from "@/db/schema/rate-limits";
import { accountTexts } from "@/lib/accounts/texts";
import { environment } from "../runtime/environment";
import { sha256 } from "../runtime/secrets";
import type { Context } from "./context";
import { networkOf } from "./network";
import { Refusal } from "./refusal";

const MINUTE_MS = 60_000;

const LIMITS = {
  signIn: { uses: 50, minutes: 15 },
  password: { uses: 10, minutes: 15 },
  passwordFromAnywhere: { uses: 100, minutes: 60 },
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

/**
 * Counts one use, and refuses past the limit. The subject is by default the user, or a visitor's network.
 * Call it before opening a transaction: it takes a connection of its own.
 */
export async function limitRate(ctx: Context, limit: RateLimit, subject?: string): Promise<void> {
  const { db, now, locale } = ctx;
  const { uses, minutes } = LIMITS[limit];
  const key = keyOf(limit, subject ?? (await ctx.currentActor())?.id ?? networkOf(ctx.clientAddress));
  const isOver = lte(rateLimits.resetsAt, now);
  const [window] = await db
    .insert(rateLimits)
    .values({ key, uses: 1, resetsAt: new Date(now.getTime() + minutes * MINUTE_MS) })
    .onConflictDoUpdate({
      target: rateLimits.key,
      set: {
        uses: sql`case when ${isOver} then 1 else ${rateLimits.uses} + 1 end`,
        resetsAt: sql`case when ${isOver} then excluded.resets_at else ${rateLimits.resetsAt} end`,
      },
    })
    .returning();
  if (!window || window.uses <= Math.ceil(uses * environment().FUSO_RATE_LIMIT_SCALE)) return;
  const waitMinutes = Math.min(minutes, Math.ceil((window.resetsAt.getTime() - now.getTime()) / MINUTE_MS));
  throw new Refusal("rateLimited", accountTexts[locale].rateLimited(waitMinutes));
}

/** Takes back a use that proved honest. Counting first and refunding later keeps parallel guesses within the limit. */
export async function refundRate({ db }: Context, limit: RateLimit, subject: string): Promise<void> {
  await db
    .update(rateLimits)
    .set({ uses: sql`${rateLimits.uses} - 1` })
    .where(and(eq(rateLimits.key, keyOf(limit, subject)), gt(rateLimits.uses, 0)));
}

export async function clearRate({ db }: Context, limit: RateLimit, subject: string): Promise<void> {
  await db.delete(rateLimits).where(eq(rateLimits.key, keyOf(limit, subject)));
}
