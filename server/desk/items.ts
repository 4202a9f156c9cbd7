import { z } from "zod";
import { availabilityOf } from "@/lib/availability/model";
import { availabilityText } from "@/lib/availability/texts";
import { browseNuts } from "@/lib/catalog/browse";
import { codeKey } from "@/lib/catalog/lookup";
import type { Catalog } from "@/lib/catalog/model";
import { formatSize } from "@/lib/catalog/size";
import type { Locale } from "@/lib/i18n";
import { textUpTo } from "@/lib/input";
import type { PriceList } from "@/lib/prices/model";
import {
  itemDescription,
  itemName,
  type ItemSource,
  likeliestOf,
  priceItem,
  sourceOf,
  summaryOfItem,
} from "@/lib/quote/item";
import { supportUnitEntries } from "@/lib/quote/part";
import { pricePart } from "@/lib/quote/part-price";
import { partDescription } from "@/lib/quote/part-words";
import { partTexts } from "@/lib/quote/part.texts";
import { sourceFields, withOneSource } from "@/lib/quote/proposal";
import { recheckItem } from "@/lib/quote/recheck";
import { buildSheet } from "@/lib/sheet/build";
import { orderCodeOf, orderDescription } from "@/lib/sheet/order";
import { type CodedChoice, readOrderCode } from "@/lib/sheet/order-code";
import { priceSheet, type SheetPrice, shaftCents } from "@/lib/sheet/price";
import { readStock } from "../availability/read";
import { readCatalog, readPriceList } from "../catalog/published";
import { lastPurchases, type Purchase } from "../customers/purchases";
import { readItem } from "../quotes/requested-lines";
import type { StaffContext } from "../request/context";

const SUGGESTIONS = 8;
const METRE = { grade: "C7", overallLengthMm: 1000 } as const;

export const suggestInput = z.object({ search: textUpTo(200) });
export const priceItemInput = z
  .strictObject({ ...sourceFields, recordId: z.uuid().nullish() })
  .transform(withOneSource);

export interface Suggestion {
  kind: "nut" | "supportUnit" | "screw";
  code: string;
  about: string;
  listed: SheetPrice | null;
  /** A metre of the nut's rolled shaft. */
  shaftPerMCents: number | null;
}

/** What an order code names, or nothing where this catalog cannot make it: adding it then says why. */
function codedScrew(catalog: Catalog, prices: PriceList, coded: CodedChoice, locale: Locale): Suggestion[] {
  const sheet = buildSheet(catalog, coded);
  if (!sheet) return [];
  const [code, about] = [orderCodeOf(sheet), orderDescription(sheet, locale)];
  return [{ kind: "screw", code, about, listed: priceSheet(prices, sheet), shaftPerMCents: null }];
}

/** Offered nuts and support units for what has been typed of a code or a size, an exact code first. */
export async function suggestItems(
  ctx: StaffContext,
  { search }: z.output<typeof suggestInput>,
): Promise<Suggestion[]> {
  const key = codeKey(search);
  if (key === "") return [];
  const [catalog, prices, stock] = await Promise.all([readCatalog(ctx), readPriceList(ctx.db), readStock(ctx)]);
  const withStock = (code: string, about: string): string => {
    const known = stock && availabilityOf(stock, catalog, code);
    return known ? `${about} · ${availabilityText(known, ctx.locale)}` : about;
  };
  const coded = readOrderCode(search);
  if (coded) return codedScrew(catalog, prices, coded, ctx.locale);
  const catalogVersion = catalog.version;
  const units = supportUnitEntries(catalog)
    .filter(({ code }) => codeKey(code).includes(key))
    .map((entry) => ({ kind: "supportUnit" as const, catalogVersion, ...entry }));
  const nuts = browseNuts(catalog, { search, sort: "diameter", descending: false }).map((entry) => ({
    kind: "nut" as const,
    code: entry.nut.code,
    catalogVersion,
    ...entry,
  }));
  const isExact = ({ code }: { code: string }): number => Number(codeKey(code) === key);
  return [...nuts, ...units]
    .sort((a, b) => isExact(b) - isExact(a))
    .slice(0, SUGGESTIONS)
    .map((part) => ({
      kind: part.kind,
      code: part.code,
      about: withStock(
        part.code,
        part.kind === "nut"
          ? `${part.nut.manufacturer} · ${formatSize(part.nut.nominalDiameterMm, part.nut.leadMm, ctx.locale)}`
          : partDescription(part, ctx.locale),
      ),
      listed: pricePart(prices, part),
      shaftPerMCents: part.kind === "nut" ? shaftCents(prices, part.nut, METRE) : null,
    }));
}

export interface PricedItem {
  source: ItemSource;
  name: string;
  description: string;
  /** What sales must know before offering it: that it is retired, or a doubt about its figures. */
  cautions: string[];
  listed: SheetPrice | null;
  lastPaid: Purchase | null;
}

/** One item at the list's price, beside what a customer last paid for it. */
export async function priceOneItem(ctx: StaffContext, input: z.output<typeof priceItemInput>): Promise<PricedItem> {
  const { db, locale } = ctx;
  const item = await readItem(ctx, input);
  const purchases = input.recordId ? await lastPurchases(db, input.recordId) : [];
  const [catalog, prices] = await Promise.all([readCatalog(ctx), readPriceList(db)]);
  const { retired, doubt } = recheckItem(catalog, item);
  return {
    source: sourceOf(item),
    name: itemName(item, locale),
    description: itemDescription(item, locale),
    cautions: [...(retired ? [partTexts[locale].retired] : []), ...(doubt ? [doubt[locale]] : [])],
    listed: priceItem(prices, item),
    lastPaid: likeliestOf(purchases, summaryOfItem(item)) ?? null,
  };
}
