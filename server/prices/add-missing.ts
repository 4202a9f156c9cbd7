import { offeredEntries } from "@/lib/catalog/lookup";
import { findPrice, shaftCode, withPresentCodes } from "@/lib/prices/lookup";
import { TABLES } from "@/lib/tables/tables";
import { recordAudit } from "../audit/record";
import { changeDraft } from "../catalog/draft";
import { readCatalog } from "../catalog/published";
import type { AdminContext } from "../request/context";

/** Gives every nut on offer, its shaft and every support unit a row to fill in, where it has none. */
export async function addMissingPrices(ctx: AdminContext): Promise<{ rows: number }> {
  const catalog = await readCatalog(ctx);
  const codes = [
    ...offeredEntries(catalog).map(({ nut }) => nut.code),
    ...offeredEntries(catalog).map(({ nut }) => shaftCode(nut)),
    ...catalog.supportUnits.flatMap(({ fixedUnit, floatingUnit }) => [fixedUnit, floatingUnit]),
  ];
  return ctx.db.transaction(async (tx) => {
    const rows = await changeDraft(tx, ctx, { table: "prices" }, ({ tables }) => {
      const listed = withPresentCodes({ version: 0, prices: tables.prices }, catalog);
      return codes.filter((code) => !findPrice(listed, code)).map((code) => ({ ...TABLES.prices.blank, code }));
    });
    if (rows > 0) await recordAudit(tx, ctx, "prices.edited", `+${rows}`, { table: "prices", rows });
    return { rows };
  });
}
