import { z } from "zod";
import { rowMatches } from "@/lib/catalog/search-rows";
import { numberIn } from "@/lib/input";
import { listInput } from "@/lib/paging";
import { PRICE_GROUPS, raisedPrice } from "@/lib/prices/raise";
import { cellFault, changedCells } from "@/lib/tables/cells";
import { TABLES } from "@/lib/tables/tables";
import { versionTexts } from "@/lib/texts/catalog-versions";
import { recordAudit } from "../audit/record";
import { changeDraft } from "../catalog/draft";
import { revisionNumber } from "../catalog/inputs";
import { readCatalog } from "../catalog/published";
import type { AdminContext } from "../context";
import { invalidField } from "../refusal";

export const raiseInput = z.strictObject({
  percent: numberIn({ min: -90, max: 500, unit: "%" }),
  group: z.enum(PRICE_GROUPS).default("all"),
  search: listInput.shape.search,
  /** So that a form sent twice raises once. */
  revision: revisionNumber,
});

export async function raisePrices(
  ctx: AdminContext,
  { percent, group, search, revision }: z.output<typeof raiseInput>,
): Promise<{ rows: number }> {
  const texts = versionTexts[ctx.locale];
  const catalog = await readCatalog(ctx);
  return ctx.db.transaction(async (tx) => {
    const rows = await changeDraft(tx, ctx, { table: "prices", revision }, ({ tables }) =>
      tables.prices
        .filter((price) => rowMatches("prices", price, search, catalog))
        .flatMap((price) => {
          const raised = raisedPrice(price, percent, group);
          const fault = TABLES.prices.columns.map((column) => cellFault(column, column.read(raised))).find(Boolean);
          if (fault) throw invalidField("percent", texts.priceTooHigh(price.code, fault[ctx.locale]));
          return changedCells(TABLES.prices, price, raised).length > 0 ? raised : [];
        }),
    );
    if (rows === 0) throw invalidField("search", texts.noPricesToRaise);
    await recordAudit(tx, ctx, "prices.raised", `${percent} %`, { group, search, rows });
    return { rows };
  });
}
