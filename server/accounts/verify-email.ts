import { eq } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { accountTexts } from "@/lib/accounts/texts";
import type { Context, UserContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { Refusal } from "../request/refusal";
import { mailLink } from "./account-mail";
import { accountMailTexts } from "./mail.texts";
import { issueLink, readToken } from "./tokens";

export async function mailVerification(tx: Queryable, { now, locale }: Context, email: string): Promise<void> {
  await mailLink(tx, email, locale, accountMailTexts[locale].verify, await issueLink(tx, now, "verify", email));
}

export async function resendVerification(ctx: UserContext): Promise<void> {
  const { email, emailVerified } = ctx.actor;
  if (emailVerified) return;
  await limitRate(ctx, "accountMail");
  await ctx.db.transaction((tx) => mailVerification(tx, ctx, email));
}

/**
 * Takes both the link and a session of the account. The link alone would let the owner of a mailbox
 * verify an account that a stranger made with their address, and to which the stranger has the password.
 */
export async function verifyEmail(ctx: UserContext, { token }: { token: string }): Promise<void> {
  const { db, actor, now, locale } = ctx;
  const { email } = await readToken(db, ctx, "verify", token);
  if (email !== actor.email) throw new Refusal("invalid", accountTexts[locale].otherAccountsLink);
  // The link is not spent: it grants nothing without the session, and people click twice.
  if (!actor.emailVerified) await db.update(users).set({ emailVerifiedAt: now }).where(eq(users.id, actor.id));
}
