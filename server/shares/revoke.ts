import { and, eq, isNull, type SQL } from "drizzle-orm";
import type { Transaction } from "@/db/client";
import { shares } from "@/db/schema/shares";
import type { UserContext } from "../context";
import { getShare } from "./list";

/** Closes those of the actor's links that meet the condition, for good. */
export async function revokeShares(tx: Transaction, ctx: UserContext, which: SQL): Promise<void> {
  await tx
    .update(shares)
    .set({ revokedAt: ctx.now })
    .where(and(which, eq(shares.makerId, ctx.actor.id), isNull(shares.revokedAt)));
}

export async function revokeShare(ctx: UserContext, input: { id: string }): Promise<void> {
  const { id } = await getShare(ctx, input);
  await ctx.db.transaction((tx) => revokeShares(tx, ctx, eq(shares.id, id)));
}
