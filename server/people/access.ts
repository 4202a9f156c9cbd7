import { eq } from "drizzle-orm";
import { z } from "zod";
import type { Transaction } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { isStaff, ROLES } from "@/lib/accounts/roles";
import { accountTexts } from "@/lib/accounts/texts";
import { errorTexts } from "@/lib/i18n/errors.texts";
import { keepAnAdmin, lockAdmins } from "../accounts/admins";
import { endKeys } from "../accounts/api-keys";
import { endSessions } from "../accounts/sessions";
import { revokeLinks } from "../accounts/tokens";
import { recordAudit } from "../audit/record";
import type { AdminContext } from "../request/context";
import { knownId, notFound, Refusal } from "../request/refusal";

export const personInput = z.object({ id: z.string().max(100) });
export const changeRoleInput = personInput.extend({ role: z.enum(ROLES) });
export const setDisabledInput = personInput.extend({ disabled: z.boolean() });

async function lockPerson(
  tx: Transaction,
  { actor, locale }: AdminContext,
  id: string,
): Promise<{ person: typeof users.$inferSelect; adminIds: string[] }> {
  const adminIds = await lockAdmins(tx);
  // The actor may have lost the role while waiting for the lock.
  if (!adminIds.includes(actor.id)) throw new Refusal("forbidden", errorTexts[locale].forbidden);
  const [person] = await tx
    .select()
    .from(users)
    .where(eq(users.id, knownId(id, locale)))
    .for("no key update");
  if (!person) throw notFound(locale);
  return { person, adminIds };
}

export async function changeRole(ctx: AdminContext, { id, role }: z.output<typeof changeRoleInput>): Promise<void> {
  await ctx.db.transaction(async (tx) => {
    const { person, adminIds } = await lockPerson(tx, ctx, id);
    if (person.role === role) return;
    keepAnAdmin(adminIds, person.id, ctx.locale);
    // Anybody can sign up with a colleague's address.
    if (isStaff(role) && !person.emailVerifiedAt)
      throw new Refusal("conflict", accountTexts[ctx.locale].unverifiedStaff);
    await tx.update(users).set({ role }).where(eq(users.id, person.id));
    await revokeLinks(tx, person.email, "invitation");
    await recordAudit(tx, ctx, "person.roleChanged", person.email, { previousRole: person.role, role });
  });
}

export async function setDisabled(
  ctx: AdminContext,
  { id, disabled }: z.output<typeof setDisabledInput>,
): Promise<void> {
  await ctx.db.transaction(async (tx) => {
    const { person, adminIds } = await lockPerson(tx, ctx, id);
    if (disabled === (person.disabledAt !== null)) return;
    keepAnAdmin(adminIds, person.id, ctx.locale);
    await tx
      .update(users)
      .set({ disabledAt: disabled ? ctx.now : null })
      .where(eq(users.id, person.id));
    await endSessions(tx, person.id);
    await endKeys(tx, person.id);
    await revokeLinks(tx, person.email);
    await recordAudit(tx, ctx, disabled ? "person.disabled" : "person.enabled", person.email);
  });
}

export async function signPersonOut(ctx: AdminContext, { id }: z.output<typeof personInput>): Promise<void> {
  await ctx.db.transaction(async (tx) => {
    const { person } = await lockPerson(tx, ctx, id);
    await endSessions(tx, person.id);
    await recordAudit(tx, ctx, "person.signedOut", person.email);
  });
}
