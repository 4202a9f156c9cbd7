import type { z } from "zod";
import { sessions } from "@/db/schema/accounts";
import { securitySettings } from "@/db/schema/security";
import { accountTexts } from "@/lib/accounts/texts";
import type { Warning } from "@/lib/accounts/warnings.texts";
import { hasSecondFactor } from "../accounts/codes";
import { recordAudit } from "../audit/record";
import type { AdminContext } from "../request/context";
import { invalidField } from "../request/refusal";
import { environment } from "../runtime/environment";
import { isSessionOver } from "../security/session-life";
import { readSecuritySettings, type SecuritySettings, securitySettingsSchema } from "../security/settings";
import { securityWarnings } from "../security/warnings";

/** Settings that are left out keep their values. */
export const updateSecurityInput = securitySettingsSchema.partial();

export async function readSecurity({ db }: AdminContext): Promise<SecuritySettings & { warnings: Warning[] }> {
  const settings = await readSecuritySettings(db);
  return { ...settings, warnings: securityWarnings(environment(), settings) };
}

export async function updateSecurity(ctx: AdminContext, changes: z.output<typeof updateSecurityInput>): Promise<void> {
  await ctx.db.transaction(async (tx) => {
    const settings = { ...(await readSecuritySettings(tx)), ...changes };
    if (settings.requireStaffSecondFactor && !(await hasSecondFactor(tx, ctx.actor.id))) {
      throw invalidField("requireStaffSecondFactor", accountTexts[ctx.locale].ownSecondFactorFirst);
    }
    // A longer idle limit must not bring back the sessions that the old one ended.
    await tx.delete(sessions).where(isSessionOver(ctx.now));
    await tx
      .insert(securitySettings)
      .values(settings)
      .onConflictDoUpdate({ target: securitySettings.id, set: settings });
    await recordAudit(tx, ctx, "security.updated", "", settings);
  });
}
