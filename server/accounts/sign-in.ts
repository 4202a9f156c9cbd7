import { and, eq, isNull } from "drizzle-orm";
import { z } from "zod";
import { users } from "@/db/schema/accounts";
import { accountTexts } from "@/lib/accounts/texts";
import { LOCALES } from "@/lib/i18n";
import { emailSchema } from "@/lib/input/contact";
import type { Context } from "../request/context";
import { networkOf } from "../request/network";
import { clearRate, limitRate, type RateLimit, refundRate } from "../request/rate-limit";
import { Refusal } from "../request/refusal";
import { matchesPassword, typedPasswordSchema } from "./passwords";
import { startSession } from "./sessions";

// The sign-in page sends its language, which the user's mail then follows. Programs send none.
const credentialsSchema = z.object({
  email: emailSchema,
  password: typedPasswordSchema,
  locale: z.enum(LOCALES).optional(),
});

/** The tight limit is per place, so that a stranger's guesses do not lock the owner out. */
function guessLimits({ clientAddress }: Context, email: string): [RateLimit, string][] {
  return [
    ["password", `${email} ${networkOf(clientAddress)}`],
    ["passwordFromAnywhere", email],
  ];
}

/** After a reset, which people ask for when they have used up their guesses. */
export async function forgetGuesses(ctx: Context, email: string): Promise<void> {
  for (const [limit, subject] of guessLimits(ctx, email)) await clearRate(ctx, limit, subject);
}

/** Returns a new session's id. An unknown address, a wrong password and a disabled account get the same answer. */
export async function signIn(ctx: Context, credentials: unknown): Promise<string> {
  const { db, now, clientAddress } = ctx;
  const refusal = new Refusal("unauthenticated", accountTexts[ctx.locale].wrongCredentials);
  const { data } = credentialsSchema.safeParse(credentials);
  if (!data) throw refusal;
  const { email, password, locale } = data;

  const limits: [RateLimit, string][] = [["signIn", networkOf(clientAddress)], ...guessLimits(ctx, email)];
  for (const [limit, subject] of limits) await limitRate(ctx, limit, subject);

  const [user] = await db.select().from(users).where(eq(users.email, email));
  if (!(await matchesPassword(user?.passwordHash, password)) || !user) throw refusal;

  const sessionId = await db.transaction(async (tx) => {
    // A reset that ended all sessions while the old password was being checked must end this one too.
    const [unchanged] = await tx
      .update(users)
      .set({ locale: locale ?? user.locale })
      .where(and(eq(users.id, user.id), eq(users.passwordHash, user.passwordHash), isNull(users.disabledAt)))
      .returning({ id: users.id });
    if (!unchanged) throw refusal;
    return startSession(tx, user.id, now);
  });
  for (const [limit, subject] of limits) await refundRate(ctx, limit, subject);
  return sessionId;
}
