import type { z } from "zod";
import { isStaff, type Role } from "@/lib/accounts/roles";
import { recordAudit } from "../audit/record";
import type { Context } from "../request/context";
import { keepAnAdmin, lockAdmins } from "./admins";
import { claimAccount } from "./claim-account";
import { refuseCommonPassword } from "./common-passwords";
import { newUserInput } from "./create-user";
import { hashPassword } from "./passwords";
import { readToken, spendToken, tokenInput } from "./tokens";

export const acceptInvitationInput = newUserInput.omit({ email: true }).extend(tokenInput.shape);

export async function readInvitation(ctx: Context, token: string): Promise<{ email: string; role: Role }> {
  const { email, role } = await readToken(ctx.db, ctx, "invitation", token);
  return { email, role };
}

export async function acceptInvitation(
  ctx: Context,
  { token, name, password }: z.output<typeof acceptInvitationInput>,
): Promise<{ email: string; role: Role }> {
  await refuseCommonPassword(ctx, password, (await readInvitation(ctx, token)).email);
  const passwordHash = await hashPassword(password);
  return ctx.db.transaction(async (tx) => {
    const adminIds = await lockAdmins(tx);
    const { email, role } = await spendToken(tx, ctx, "invitation", token);
    const id = await claimAccount(tx, ctx, { name, email, passwordHash, role });
    if (role !== "admin") keepAnAdmin(adminIds, id, ctx.locale);
    if (isStaff(role)) await recordAudit(tx, { now: ctx.now, actor: { id, name } }, "person.joined", email, { role });
    return { email, role };
  });
}
