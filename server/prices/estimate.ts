import type { Pricer } from "@/lib/answer/proposal";
import type { Choice } from "@/lib/sheet/choice";
import { priceSheet, type SheetPrice } from "@/lib/sheet/price";
import { readPriceList } from "../catalog/published";
import { type Context, isStaffCalling } from "../request/context";
import { readBrand } from "../seller/brand";
import { readSheet } from "../sizing/sheet";

async function maySeePrices(ctx: Context): Promise<boolean> {
  return (await isStaffCalling(ctx)) || (await readBrand(ctx.db)).showEstimates;
}

/** From the current price list, whatever the choice's catalog version. Null also for those who may not see prices. */
export async function estimatePrice(ctx: Context, choice: Choice): Promise<SheetPrice | null> {
  if (!(await maySeePrices(ctx))) return null;
  return priceSheet(await readPriceList(ctx.db), await readSheet(ctx, choice));
}

/** Undefined for those who may not see prices. */
export async function readPricer(ctx: Context): Promise<Pricer | undefined> {
  if (!(await maySeePrices(ctx))) return undefined;
  const list = await readPriceList(ctx.db);
  return (order) => priceSheet(list, order)?.unitPriceCents ?? null;
}
