import { and, eq, isNull, type SQL } from "drizzle-orm";
import type { Transaction } from "@/db/client";
import { shares } from "@/db/schema/shares";
import { isStaff } from "@/lib/accounts/roles";
import { recordAudit } from "../audit/record";
import type { UserContext } from "../request/context";
import { getShare } from "./list";

/** Closes those of the actor's links that meet the condition, for good. */
export async function revokeShares(tx: Transaction, ctx: UserContext, which: SQL): Promise<void> {
  const revoked = await tx
    .update(shares)
    .set({ revokedAt: ctx.now })
    .where(and(which, eq(shares.makerId, ctx.actor.id), isNull(shares.revokedAt)))
    .returning({ name: shares.name });
  if (revoked[0] && isStaff(ctx.actor.role)) await recordAudit(tx, ctx, "share.revoked", revoked[0].name);
}

export async function revokeShare(ctx: UserContext, input: { id: string }): Promise<void> {
  const { id } = await getShare(ctx, input);
  await ctx.db.transaction((tx) => revokeShares(tx, ctx, eq(shares.id, id)));
}
