import { and, eq, isNull } from "drizzle-orm";
import { z } from "zod";
import { users } from "@/db/schema/accounts";
import { describeDevice } from "@/lib/accounts/device";
import { accountTexts } from "@/lib/accounts/texts";
import { LOCALES } from "@/lib/i18n";
import { emailSchema } from "@/lib/input/contact";
import type { Context } from "../request/context";
import { networkOf } from "../request/network";
import { clearRate, countUse, limitRate, type RateLimit, refundRate } from "../request/rate-limit";
import { Refusal } from "../request/refusal";
import { recordSecurityEvent } from "../request/security-log";
import { codeSchema, spendCode } from "./codes";
import { matchesPassword, typedPasswordSchema } from "./passwords";
import { startSession } from "./sessions";

// The sign-in page sends its language, which the user's mail then follows. Programs send none.
const credentialsSchema = z.object({
  email: emailSchema,
  password: typedPasswordSchema,
  code: codeSchema.optional(),
  locale: z.enum(LOCALES).optional(),
});

type Counter = [RateLimit, string];

/** An ordinary customer of a provider has a /48 at most. */
const SITE_BITS = 48;

function guessCounters(
  { clientAddress }: Context,
  email: string,
): Record<"here" | "anywhere" | "underAttack", Counter> {
  return {
    here: ["password", `${email} ${networkOf(clientAddress)}`],
    anywhere: ["passwordFromAnywhere", email],
    underAttack: ["passwordUnderAttack", `${email} ${networkOf(clientAddress, SITE_BITS)}`],
  };
}

/** After a reset, which people ask for when they have used up their guesses. */
export async function forgetGuesses(ctx: Context, email: string): Promise<void> {
  for (const counter of Object.values(guessCounters(ctx, email))) await clearRate(ctx, ...counter);
}

/**
 * Counts a guess, and returns where. Guesses from elsewhere only leave each place fewer, and never none, so that
 * strangers cannot lock the owner out.
 */
async function countGuess(ctx: Context, email: string): Promise<Counter[]> {
  const { here, anywhere, underAttack } = guessCounters(ctx, email);
  const ofPlace: Counter[] = [["signIn", networkOf(ctx.clientAddress)], here];
  for (const counter of ofPlace) await limitRate(ctx, ...counter, email);
  if ((await countUse(ctx, ...anywhere)).excess <= 0) return [...ofPlace, anywhere];
  await limitRate(ctx, ...underAttack, email);
  return [...ofPlace, anywhere, underAttack];
}

/** Returns a new session's secret. An unknown address, a wrong password and a disabled account get the same answer. */
export async function signIn(ctx: Context, credentials: unknown): Promise<string> {
  const { db } = ctx;
  const refusal = new Refusal("unauthenticated", accountTexts[ctx.locale].wrongCredentials);
  const { data } = credentialsSchema.safeParse(credentials);
  if (!data) throw refusal;
  const { email, password, code, locale } = data;

  const counted = await countGuess(ctx, email);
  const [user] = await db.select().from(users).where(eq(users.email, email));
  if (!(await matchesPassword(user?.passwordHash, password)) || !user || user.disabledAt) {
    await recordSecurityEvent(db, ctx, "signInFailed", email);
    throw refusal;
  }
  for (const counter of counted) await refundRate(ctx, ...counter);
  const spent = await spendCode(ctx, user, code);

  return db.transaction(async (tx) => {
    // A reset that ended all sessions while the old password was being checked must end this one too.
    const [unchanged] = await tx
      .update(users)
      .set({ locale: locale ?? user.locale })
      .where(and(eq(users.id, user.id), eq(users.passwordHash, user.passwordHash), isNull(users.disabledAt)))
      .returning({ id: users.id });
    if (!unchanged) throw refusal;
    const kind = spent === "recovery" ? "signedInByRecoveryCode" : "signedIn";
    await recordSecurityEvent(tx, ctx, kind, email, describeDevice(ctx.userAgent ?? ""));
    return startSession(tx, ctx, user.id);
  });
}
