import { and, eq } from "drizzle-orm";
import type { z } from "zod";
import { users } from "@/db/schema/accounts";
import { accountTexts } from "@/lib/accounts/texts";
import type { UserContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { invalidField } from "../request/refusal";
import { recordSecurityEvent } from "../request/security-log";
import { publicUrl } from "../runtime/environment";
import { mailLink } from "./account-mail";
import { refuseCommonPassword } from "./common-passwords";
import { confirmIdentity, identityInput } from "./confirm-password";
import { accountMailTexts } from "./mail.texts";
import { hashPassword, newPasswordSchema } from "./passwords";
import { endSessions } from "./sessions";
import { revokeLinks } from "./tokens";

export const changePasswordInput = identityInput.extend({ password: newPasswordSchema });

/** Ends every session but this one. */
export async function changePassword(ctx: UserContext, input: z.output<typeof changePasswordInput>): Promise<void> {
  const { db, actor, locale } = ctx;
  await refuseCommonPassword(ctx, input.password, actor.email);
  const oldHash = await confirmIdentity(ctx, input);
  await limitRate(ctx, "accountMail");
  const passwordHash = await hashPassword(input.password);
  await db.transaction(async (tx) => {
    // A reset that came in between wins: it is the one that proved the mailbox.
    const [changed] = await tx
      .update(users)
      .set({ passwordHash })
      .where(and(eq(users.id, actor.id), eq(users.passwordHash, oldHash)))
      .returning({ id: users.id });
    if (!changed) throw invalidField("currentPassword", accountTexts[locale].wrongPassword);
    await endSessions(tx, actor.id, actor.sessionId);
    await revokeLinks(tx, actor.email, "reset");
    await recordSecurityEvent(tx, ctx, "passwordChanged", actor.email);
    await mailLink(tx, actor.email, locale, accountMailTexts[locale].passwordChanged, publicUrl("/forgot-password"));
  });
}
