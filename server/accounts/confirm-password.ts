import { eq } from "drizzle-orm";
import { users } from "@/db/schema/accounts";
import { accountTexts } from "@/lib/accounts/texts";
import type { UserContext } from "../request/context";
import { limitRate, refundRate } from "../request/rate-limit";
import { invalidField } from "../request/refusal";
import { matchesPassword } from "./passwords";

/** For what a browser left open must not be enough. Returns the hash that matched. */
export async function confirmPassword(ctx: UserContext, currentPassword: string): Promise<string> {
  const { db, actor, locale } = ctx;
  await limitRate(ctx, "password", actor.id);
  const [user] = await db.select({ passwordHash: users.passwordHash }).from(users).where(eq(users.id, actor.id));
  if (!user || !(await matchesPassword(user.passwordHash, currentPassword))) {
    throw invalidField("currentPassword", accountTexts[locale].wrongPassword);
  }
  await refundRate(ctx, "password", actor.id);
  return user.passwordHash;
}
