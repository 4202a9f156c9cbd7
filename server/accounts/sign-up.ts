import type { Context } from "../request/context";
import { networkOf } from "../request/network";
import { limitRate } from "../request/rate-limit";
import { refuseCommonPassword } from "./common-passwords";
import { createUser, type NewUser } from "./create-user";
import { hashPassword } from "./passwords";
import { mailVerification } from "./verify-email";

export async function signUp(ctx: Context, { name, email, password }: NewUser): Promise<void> {
  await refuseCommonPassword(ctx, password, email);
  await limitRate(ctx, "signUp", networkOf(ctx.clientAddress));
  const passwordHash = await hashPassword(password);
  await ctx.db.transaction(async (tx) => {
    await createUser(tx, ctx, { name, email, passwordHash, role: "customer" });
    await mailVerification(tx, ctx, email);
  });
}
