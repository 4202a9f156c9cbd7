import { z } from "zod";
import { numberIn } from "@/lib/input";
import { listInput } from "@/lib/input/paging";
import { PRICE_GROUPS, adjustedPrice } from "@/lib/prices/adjust";
import { cellFault, changedCells } from "@/lib/tables/cells";
import { rowMatches } from "@/lib/tables/search-rows";
import { TABLES } from "@/lib/tables/tables";
import { recordAudit } from "../audit/record";
import { changeDraft } from "../catalog/draft";
import { revisionNumber } from "../catalog/inputs";
import { readCatalog } from "../catalog/published";
import { versionTexts } from "../catalog/texts";
import type { AdminContext } from "../request/context";
import { invalidField } from "../request/refusal";

export const adjustInput = z.strictObject({
  percent: numberIn({ min: -90, max: 500, unit: "%" }),
  group: z.enum(PRICE_GROUPS).default("all"),
  search: listInput.shape.search,
  /** So that a form sent twice adjusts once. */
  revision: revisionNumber,
});

export async function adjustPrices(
  ctx: AdminContext,
  { percent, group, search, revision }: z.output<typeof adjustInput>,
): Promise<{ rows: number }> {
  const texts = versionTexts[ctx.locale];
  const catalog = await readCatalog(ctx);
  return ctx.db.transaction(async (tx) => {
    const rows = await changeDraft(tx, ctx, { table: "prices", revision }, ({ tables }) =>
      tables.prices
        .filter((price) => rowMatches("prices", price, search, catalog))
        .flatMap((price) => {
          const adjusted = adjustedPrice(price, percent, group);
          const fault = TABLES.prices.columns.map((column) => cellFault(column, column.read(adjusted))).find(Boolean);
          if (fault) throw invalidField("percent", texts.priceTooHigh(price.code, fault[ctx.locale]));
          return changedCells(TABLES.prices, price, adjusted).length > 0 ? adjusted : [];
        }),
    );
    if (rows === 0) throw invalidField("search", texts.noPricesToAdjust);
    await recordAudit(tx, ctx, "prices.raised", `${percent} %`, { group, search, rows });
    return { rows };
  });
}
