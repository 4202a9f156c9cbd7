import { sql } from "drizzle-orm";
import { z } from "zod";
import { availability } from "@/db/schema/availability";
import { type Availability, DAYS_TO_DELIVER } from "@/lib/availability/model";
import { AVAILABILITY_COLUMNS, readStockTable } from "@/lib/availability/read-table";
import { availabilityTexts } from "@/lib/availability/texts";
import { codeKey, findEntry } from "@/lib/catalog/lookup";
import { numberIn, textUpTo } from "@/lib/input";
import { itemKinds, itemOfErpCode } from "@/lib/prices/lookup";
import type { FileFinding } from "@/lib/tables/import/fault";
import { MAX_ROWS } from "@/lib/tables/import/grid";
import { recordAudit } from "../audit/record";
import { paced } from "../catalog/pace";
import { readCatalog, readPriceList } from "../catalog/published";
import type { StaffContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { Refusal } from "../request/refusal";
import { writeSeller } from "../seller/settings";
import { openFile } from "../tables/read-file";
import { sourceInput } from "../tables/source";

const ROWS_PER_STATEMENT = 1000;
const UNKNOWN_LISTED = 20;

/** The items are the whole stock: nothing stays known of any other. */
const replace = z.boolean().default(false);

export const setAvailabilityInput = z.object({
  /** A field that is left out keeps its value. */
  items: z
    .array(
      z.strictObject({
        code: textUpTo(100).min(1),
        inStock: z.boolean().optional(),
        daysToDeliver: numberIn(DAYS_TO_DELIVER).nullish(),
      }),
    )
    .max(MAX_ROWS),
  replace,
});
export const importAvailabilityInput = sourceInput
  .pick({ contentBase64: true, sheet: true, decimalMark: true })
  .extend({ replace });

type Item = Partial<Availability> & { code: string; erpCode?: string; fault?: FileFinding };

interface Outcome {
  updated: number;
  /** Of codes that are none of ours: how many, and the first few. */
  unknown: number;
  unknownCodes: string[];
}

/** Gives our code for the catalog's, a former one, or the seller's own from the price list. */
async function codeReader(ctx: StaffContext): Promise<(code: string) => string | undefined> {
  const [catalog, prices] = await Promise.all([readCatalog(ctx), readPriceList(ctx.db)]);
  const kindOf = itemKinds(catalog);
  return (typed) => {
    // Stock knows one grade of a shaft: the rolled one.
    const item = itemOfErpCode(prices, typed);
    const code = item?.grade === "C7" ? item.price.code : typed;
    return findEntry(catalog, code)?.nut.code ?? (kindOf(code) ? code : undefined);
  };
}

function fileRefusal({ locale }: StaffContext, { line, message }: FileFinding): Refusal {
  return new Refusal("invalid", availabilityTexts[locale].atLine(line, message[locale]));
}

/** All or nothing. */
export async function setAvailability(ctx: StaffContext, input: { items: Item[]; replace: boolean }): Promise<Outcome> {
  const { db, now, locale } = ctx;
  const ourCode = await codeReader(ctx);
  const [known, unknown] = [new Map<string, Item>(), [] as string[]];
  for (const item of input.items) {
    const code = ourCode(item.code) ?? ourCode(item.erpCode ?? "");
    if (!code) unknown.push(item.code || (item.erpCode ?? ""));
    else if (item.fault) throw fileRefusal(ctx, item.fault);
    else if (known.has(codeKey(code))) throw new Refusal("invalid", availabilityTexts[locale].repeated(code));
    else known.set(codeKey(code), { ...item, code });
  }
  if (known.size === 0 && unknown.length > 0) throw new Refusal("invalid", availabilityTexts[locale].noneKnown);

  await db.transaction(async (tx) => {
    // First, as the seller's row is also the lock.
    await writeSeller(tx, { availabilityStamp: crypto.randomUUID() });
    if (input.replace) await tx.delete(availability);
    const before = new Map((await tx.select().from(availability)).map((row) => [row.key, row]));
    const rows = [...known].map(([key, item]) => {
      const old = before.get(key);
      const { code, inStock = old?.inStock ?? false, daysToDeliver = old?.daysToDeliver ?? null } = item;
      return { key, code, inStock, daysToDeliver, updatedAt: now };
    });
    for (let done = 0; done < rows.length; done += ROWS_PER_STATEMENT) {
      await tx
        .insert(availability)
        .values(rows.slice(done, done + ROWS_PER_STATEMENT))
        .onConflictDoUpdate({
          target: availability.key,
          set: { inStock: sql`excluded.in_stock`, daysToDeliver: sql`excluded.days_to_deliver`, updatedAt: now },
        });
    }
    await recordAudit(tx, ctx, "availability.updated", "", { rows: rows.length });
  });
  return {
    updated: known.size,
    unknown: unknown.length,
    unknownCodes: unknown.filter(Boolean).slice(0, UNKNOWN_LISTED),
  };
}

export async function importAvailability(
  ctx: StaffContext,
  input: z.output<typeof importAvailabilityInput>,
): Promise<Outcome & { warnings: string[] }> {
  const { locale } = ctx;
  await limitRate(ctx, "file");
  const sought = { columns: AVAILABILITY_COLUMNS, keyColumns: [] };
  const file = await openFile(Buffer.from(input.contentBase64, "base64"), sought, input, locale);
  // The stock of the rows that are filtered out would be forgotten.
  const filtered = input.replace && file.findings.find(({ rule }) => rule === "hiddenRows");
  const table = filtered ? { fault: filtered } : await paced(readStockTable(file.grid, input.decimalMark));
  if ("fault" in table) throw fileRefusal(ctx, table.fault);
  const warnings = file.findings.map(({ message }) => message[locale]);
  if (table.unreadColumns.length > 0) warnings.push(availabilityTexts[locale].notRead(table.unreadColumns.join(", ")));
  return { ...(await setAvailability(ctx, { items: table.rows, replace: input.replace })), warnings };
}
