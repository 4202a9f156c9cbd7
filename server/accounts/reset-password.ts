import { and, eq, isNull } from "drizzle-orm";
import { z } from "zod";
import { users } from "@/db/schema/accounts";
import { emailSchema } from "@/lib/input/contact";
import type { Context } from "../request/context";
import { networkOf } from "../request/network";
import { limitRate } from "../request/rate-limit";
import { recordSecurityEvent } from "../request/security-log";
import { mailLink } from "./account-mail";
import { endKeys } from "./api-keys";
import { refuseCommonPassword } from "./common-passwords";
import { accountMailTexts } from "./mail.texts";
import { hashPassword, newPasswordSchema } from "./passwords";
import { endSessions } from "./sessions";
import { forgetGuesses } from "./sign-in";
import { deadLink, issueLink, readToken, revokeLinks, spendToken, tokenInput } from "./tokens";

export const requestResetInput = z.object({ email: emailSchema });
export const resetPasswordInput = tokenInput.extend({ password: newPasswordSchema });

/** Answers alike, limits included, whether or not the address has an account. */
export async function requestReset(ctx: Context, { email }: z.output<typeof requestResetInput>): Promise<void> {
  const { db, now, locale } = ctx;
  await limitRate(ctx, "reset", networkOf(ctx.clientAddress));
  await limitRate(ctx, "accountMail", email, email);
  await db.transaction(async (tx) => {
    const [user] = await tx
      .select({ id: users.id })
      .from(users)
      .where(and(eq(users.email, email), isNull(users.disabledAt)));
    if (user)
      await mailLink(tx, email, locale, accountMailTexts[locale].reset, await issueLink(tx, now, "reset", email));
  });
}

export async function readReset(ctx: Context, token: string): Promise<{ email: string }> {
  const { email } = await readToken(ctx.db, ctx, "reset", token);
  return { email };
}

/** The link proves the mailbox, so it also verifies the address and shuts out whoever had the account before. */
export async function resetPassword(
  ctx: Context,
  { token, password }: z.output<typeof resetPasswordInput>,
): Promise<{ email: string }> {
  const link = await readReset(ctx, token);
  await refuseCommonPassword(ctx, password, link.email);
  await forgetGuesses(ctx, link.email);
  const passwordHash = await hashPassword(password);
  return ctx.db.transaction(async (tx) => {
    const { email } = await spendToken(tx, ctx, "reset", token);
    const [user] = await tx
      .update(users)
      .set({ passwordHash, emailVerifiedAt: ctx.now })
      .where(and(eq(users.email, email), isNull(users.disabledAt)))
      .returning({ id: users.id });
    if (!user) throw deadLink(ctx);
    await endSessions(tx, user.id);
    await endKeys(tx, user.id);
    await revokeLinks(tx, email, "reset");
    await recordSecurityEvent(tx, ctx, "passwordReset", email);
    return { email };
  });
}
