import { and, eq } from "drizzle-orm";
import type { z } from "zod";
import { isUniqueViolation } from "@/db/errors";
import { users } from "@/db/schema/accounts";
import { auditEntries } from "@/db/schema/audit";
import { quotes } from "@/db/schema/quotes";
import { isStaff } from "@/lib/accounts/roles";
import { accountTexts } from "@/lib/accounts/texts";
import { emailSchema } from "@/lib/input/contact";
import { mailLink } from "../accounts/account-mail";
import { spendCode } from "../accounts/codes";
import { confirmPassword, identityInput } from "../accounts/confirm-password";
import { accountMailTexts } from "../accounts/mail.texts";
import { endSessions } from "../accounts/sessions";
import { deadLink, issueLink, readToken, revokeLinks, spendToken } from "../accounts/tokens";
import { readdressContacts } from "../customers/personal-data";
import type { Context, UserContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { Refusal } from "../request/refusal";
import { recordSecurityEvent } from "../request/security-log";
import { publicUrl } from "../runtime/environment";

export const changeEmailInput = identityInput.extend({ email: emailSchema });

function taken({ locale }: Context): Refusal {
  const { emailInUse } = accountTexts[locale];
  return new Refusal("conflict", emailInUse, { email: emailInUse });
}

/** Nothing changes until the link that goes to the new address is used. */
export async function requestEmailChange(ctx: UserContext, input: z.output<typeof changeEmailInput>): Promise<void> {
  const { db, actor, now, locale } = ctx;
  await confirmPassword(ctx, input.currentPassword);
  await limitRate(ctx, "accountMail");
  if ((await db.$count(users, eq(users.email, input.email))) > 0) throw taken(ctx);
  // Last, so that a refusal uses up no code.
  await spendCode(ctx, actor, input.code);
  await db.transaction(async (tx) => {
    await revokeLinks(tx, actor.email, "changeEmail");
    const link = await issueLink(tx, now, "changeEmail", actor.email, { newEmail: input.email });
    await mailLink(tx, input.email, locale, accountMailTexts[locale].changeEmail, link);
  });
}

/** Like a verification, it takes both the link and a session of the account. */
export async function readEmailChange(ctx: UserContext, token: string): Promise<{ email: string }> {
  const { email, newEmail } = await readToken(ctx.db, ctx, "changeEmail", token);
  if (email !== ctx.actor.email || !newEmail)
    throw new Refusal("invalid", accountTexts[ctx.locale].otherAccountsChange);
  return { email: newEmail };
}

export async function confirmEmailChange(ctx: UserContext, token: string): Promise<void> {
  const { db, actor, now, locale } = ctx;
  const { email } = await readEmailChange(ctx, token);
  const change = db.transaction(async (tx) => {
    await spendToken(tx, ctx, "changeEmail", token);
    const [changed] = await tx
      .update(users)
      .set({ email, emailVerifiedAt: now })
      .where(and(eq(users.id, actor.id), eq(users.email, actor.email)))
      .returning({ id: users.id });
    if (!changed) throw deadLink(ctx);
    await readdressContacts(tx, actor, email);
    // A customer's deletion finds their audit entries by the address.
    if (!isStaff(actor.role))
      await tx.update(auditEntries).set({ subject: email }).where(eq(auditEntries.subject, actor.email));
    // Quotes started for the old address follow its proven owner, and are not left to whoever signs up with it next.
    if (actor.emailVerified) {
      await tx.update(quotes).set({ startedForEmail: email }).where(eq(quotes.startedForEmail, actor.email));
      await mailLink(tx, actor.email, locale, accountMailTexts[locale].emailChanged(email), publicUrl("/"));
    }
    for (const purpose of ["verify", "reset"] as const) await revokeLinks(tx, actor.email, purpose);
    // It would take the account over.
    await revokeLinks(tx, email, "invitation");
    await endSessions(tx, actor.id, actor.sessionId);
    await recordSecurityEvent(tx, ctx, "emailChanged", email, actor.email);
  });
  await change.catch((error: unknown) => {
    throw isUniqueViolation(error) ? taken(ctx) : error;
  });
}
