import { eq } from "drizzle-orm";
import { z } from "zod";
import { users } from "@/db/schema/accounts";
import { accountTexts } from "@/lib/accounts/texts";
import type { UserContext } from "../request/context";
import { limitRate, refundRate } from "../request/rate-limit";
import { invalidField } from "../request/refusal";
import { recordSecurityEvent } from "../request/security-log";
import { codeSchema, spendCode } from "./codes";
import { matchesPassword, typedPasswordSchema } from "./passwords";

/** `code` is asked of those who have a second factor. */
export const identityInput = z.object({ currentPassword: typedPasswordSchema, code: codeSchema.optional() });
export type Identity = z.output<typeof identityInput>;

/** For what a browser left open must not be enough. Returns the hash that matched. */
export async function confirmPassword(ctx: UserContext, currentPassword: string): Promise<string> {
  const { db, actor, locale } = ctx;
  await limitRate(ctx, "password", actor.id);
  const [user] = await db.select({ passwordHash: users.passwordHash }).from(users).where(eq(users.id, actor.id));
  if (!user || !(await matchesPassword(user.passwordHash, currentPassword))) {
    await recordSecurityEvent(db, ctx, "wrongPassword", actor.email);
    throw invalidField("currentPassword", accountTexts[locale].wrongPassword);
  }
  await refundRate(ctx, "password", actor.id);
  return user.passwordHash;
}

/** For a change to how the account is entered or recovered: all that signing in asks for. */
export async function confirmIdentity(ctx: UserContext, { currentPassword, code }: Identity): Promise<string> {
  const passwordHash = await confirmPassword(ctx, currentPassword);
  await spendCode(ctx, ctx.actor, code);
  return passwordHash;
}
