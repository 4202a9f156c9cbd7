import { isDeepStrictEqual } from "node:util";
import { desc, eq } from "drizzle-orm";
import type { z } from "zod";
import type { Transaction } from "@/db/client";
import { shares } from "@/db/schema/shares";
import { choiceOf } from "@/lib/sheet/choice";
import type { Sheet } from "@/lib/sheet/model";
import type { UserContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { createShare, expiresInDaysSchema } from "../shares/create";
import { type ShareLink, toShareLink } from "../shares/link";
import { revokeShares } from "../shares/revoke";
import { readSheet } from "../sizing/sheet";
import { fitToPrint } from "../sizing/today";
import { keptChoiceOfRow } from "./kept";
import { type ConfigurationRow, type IdInput, idInput, lockOwnConfiguration } from "./owned";

export const shareInput = idInput.extend({ expiresInDays: expiresInDaysSchema });

/** The newest link, if it is still the one that sharing without an expiry would make. */
async function lastingLink(tx: Transaction, row: ConfigurationRow, sheet: Sheet, now: Date): Promise<ShareLink | null> {
  const [link] = await tx
    .select()
    .from(shares)
    .where(eq(shares.configurationId, row.id))
    .orderBy(desc(shares.createdAt), desc(shares.id))
    .limit(1);
  if (!link || link.revokedAt || link.expiresAt || link.createdAt < row.updatedAt) return null;
  const isSame =
    link.name === row.name &&
    link.sheet.report?.methodVersion === sheet.report?.methodVersion &&
    isDeepStrictEqual(choiceOf(link.sheet), choiceOf(sheet));
  return isSame ? toShareLink(link, now) : null;
}

/** Sharing an unchanged configuration again without an expiry gives the same link. After an edit it gives a new one. */
export async function shareConfiguration(
  ctx: UserContext,
  { id, expiresInDays }: z.output<typeof shareInput>,
): Promise<ShareLink> {
  await limitRate(ctx, "save");
  return ctx.db.transaction(async (tx) => {
    const inside = { ...ctx, db: tx };
    const row = await lockOwnConfiguration(tx, ctx, id);
    const sheet = await fitToPrint(inside, await readSheet(inside, await keptChoiceOfRow(inside, row)));
    const same = expiresInDays ? null : await lastingLink(tx, row, sheet, ctx.now);
    return same ?? createShare(inside, { name: row.name, sheet, expiresInDays, configurationId: row.id });
  });
}

/** Revokes every link to the configuration. */
export async function unshareConfiguration(ctx: UserContext, { id }: IdInput): Promise<void> {
  await ctx.db.transaction(async (tx) => {
    const row = await lockOwnConfiguration(tx, ctx, id);
    await revokeShares(tx, ctx, eq(shares.configurationId, row.id));
  });
}
