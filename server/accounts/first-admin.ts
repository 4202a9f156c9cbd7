import type { z } from "zod";
import type { Database } from "@/db/client";
import { recordAudit } from "../audit/record";
import type { Context } from "../request/context";
import { activeAdminIds, lockAdmins } from "./admins";
import { claimAccount } from "./claim-account";
import { refuseCommonPassword } from "./common-passwords";
import { newUserInput } from "./create-user";
import { hashPassword } from "./passwords";
import { deadLink, issueLink, readToken, revokeLinks, spendToken, tokenInput } from "./tokens";

const ANY_ADDRESS = "";

export const firstAdminInput = newUserInput.extend(tokenInput.shape);

/** A link for the console, until there is an admin. Every instance prints its own, and the first use ends them all. */
export async function firstAdminLink(db: Database): Promise<string | null> {
  return (await activeAdminIds(db)).length > 0 ? null : issueLink(db, new Date(), "firstAdmin", ANY_ADDRESS);
}

export async function checkFirstAdminLink(ctx: Context, token: string): Promise<void> {
  await readToken(ctx.db, ctx, "firstAdmin", token);
  if ((await activeAdminIds(ctx.db)).length > 0) throw deadLink(ctx);
}

export async function createFirstAdmin(ctx: Context, input: z.output<typeof firstAdminInput>): Promise<void> {
  const { token, name, email, password } = input;
  await checkFirstAdminLink(ctx, token);
  await refuseCommonPassword(ctx, password, email);
  const passwordHash = await hashPassword(password);
  await ctx.db.transaction(async (tx) => {
    if ((await lockAdmins(tx)).length > 0) throw deadLink(ctx);
    await spendToken(tx, ctx, "firstAdmin", token);
    await revokeLinks(tx, ANY_ADDRESS);
    const id = await claimAccount(tx, ctx, { name, email, passwordHash, role: "admin" });
    await recordAudit(tx, { now: ctx.now, actor: { id, name } }, "person.added", email, { role: "admin" });
  });
}
