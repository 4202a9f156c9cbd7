import { and, desc, eq, gt } from "drizzle-orm";
import { z } from "zod";
import { accountTokens, users } from "@/db/schema/accounts";
import { containsText } from "@/db/search";
import { type Role, ROLES } from "@/lib/accounts/roles";
import { accountTexts } from "@/lib/accounts/texts";
import { LOCALES } from "@/lib/i18n";
import { emailSchema } from "@/lib/input/contact";
import { type ListInput, type Page, pageWindow, toPage } from "@/lib/input/paging";
import { mailLink } from "../accounts/account-mail";
import { accountMailTexts } from "../accounts/mail.texts";
import { issueLink, revokeLinks } from "../accounts/tokens";
import { recordAudit } from "../audit/record";
import { mailFolder } from "../mail/transport";
import type { AdminContext } from "../request/context";
import { invalidField, notFound } from "../request/refusal";

export const invitationInput = z.object({ email: emailSchema });
export const inviteInput = invitationInput.extend({ role: z.enum(ROLES), locale: z.enum(LOCALES).optional() });

/** Replaces an earlier invitation. An account whose address was never verified may be a stranger's, and is no obstacle. */
export async function invite(ctx: AdminContext, input: z.output<typeof inviteInput>): Promise<{ url: string | null }> {
  const { email, role, locale = ctx.locale } = input;
  return ctx.db.transaction(async (tx) => {
    const [user] = await tx.select().from(users).where(eq(users.email, email));
    if (user?.emailVerifiedAt) throw invalidField("email", accountTexts[ctx.locale].alreadyMember);
    await revokeLinks(tx, email, "invitation");
    const texts = accountMailTexts[locale].invitation(ctx.actor.name, accountTexts[locale].roles[role]);
    const url = await issueLink(tx, ctx.now, "invitation", email, { role });
    await mailLink(tx, email, locale, texts, url);
    await recordAudit(tx, ctx, "person.invited", email, { role });
    // With no SMTP server, the link reaches its person only if the admin passes it on.
    return { url: mailFolder() === null ? null : url };
  });
}

export async function revokeInvitation(ctx: AdminContext, { email }: z.output<typeof invitationInput>): Promise<void> {
  await ctx.db.transaction(async (tx) => {
    if ((await revokeLinks(tx, email, "invitation")) === 0) throw notFound(ctx.locale);
    await recordAudit(tx, ctx, "person.invitationRevoked", email);
  });
}

export async function listInvitations(
  { db, now }: AdminContext,
  { search, page }: ListInput,
): Promise<Page<{ email: string; role: Role; expiresAt: string }>> {
  const { email, role, purpose, expiresAt } = accountTokens;
  const { limit, offset } = pageWindow(page);
  const rows = await db
    .select({ email, role, expiresAt })
    .from(accountTokens)
    .where(and(eq(purpose, "invitation"), gt(expiresAt, now), containsText(search, email)))
    .orderBy(desc(expiresAt), email)
    .limit(limit)
    .offset(offset);
  return toPage(
    rows.map((row) => ({ ...row, expiresAt: row.expiresAt.toISOString() })),
    page,
  );
}
