import { eq } from "drizzle-orm";
import { configurations } from "@/db/schema/configurations";
import { shares } from "@/db/schema/shares";
import type { UserContext } from "../request/context";
import { revokeShares } from "../shares/revoke";
import { type IdInput, lockOwnConfiguration } from "./owned";

/** Its links are revoked with it. Quotes hold their own copy, and stay as they are. */
export async function deleteConfiguration(ctx: UserContext, { id }: IdInput): Promise<void> {
  await ctx.db.transaction(async (tx) => {
    const row = await lockOwnConfiguration(tx, ctx, id);
    await revokeShares(tx, ctx, eq(shares.configurationId, row.id));
    await tx.delete(configurations).where(eq(configurations.id, row.id));
  });
}
