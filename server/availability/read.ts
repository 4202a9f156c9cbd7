import { z } from "zod";
import type { Database } from "@/db/client";
import { availability } from "@/db/schema/availability";
import { containsText } from "@/db/search";
import { type Availability, availabilityOf, type Stock } from "@/lib/availability/model";
import { type ListInput, type Page, pageWindow, toPage } from "@/lib/input/paging";
import { nutCodeSchema } from "@/lib/sheet/choice";
import { readCatalog } from "../catalog/published";
import { type Context, isStaffCalling, type StaffContext } from "../request/context";
import { perProcess } from "../runtime/per-process";
import { readSummary } from "../seller/brand";

const cache = perProcess("stock", () => new WeakMap<Database, { stamp: string; stock: Stock }>());

/** Undefined for a reader who is not shown it. Every write changes the seller's stamp, which pages read anyway. */
export async function readStock(ctx: Context): Promise<Stock | undefined> {
  const { db } = ctx;
  const { showAvailability, availabilityStamp: stamp } = await readSummary(db);
  if (stamp === "" || !(showAvailability || (await isStaffCalling(ctx)))) return undefined;
  const known = cache.get(db);
  if (known?.stamp === stamp) return known.stock;
  const { key, inStock, daysToDeliver } = availability;
  const rows = await db.select({ key, state: { inStock, daysToDeliver } }).from(availability);
  const stock = new Map(rows.map((row) => [row.key, row.state]));
  cache.set(db, { stamp, stock });
  return stock;
}

export const availabilityInput = z.object({ code: nutCodeSchema });

/** Null where nothing is known of the code, or shown to this reader. */
export async function readAvailability(
  ctx: Context,
  { code }: z.output<typeof availabilityInput>,
): Promise<Availability | null> {
  const stock = await readStock(ctx);
  return (stock && availabilityOf(stock, await readCatalog(ctx), code)) ?? null;
}

export async function listAvailability(
  { db }: StaffContext,
  { search, page }: ListInput,
): Promise<Page<Availability & { code: string; updatedAt: string }>> {
  const { limit, offset } = pageWindow(page);
  const rows = await db
    .select()
    .from(availability)
    .where(containsText(search, availability.code, availability.key))
    .orderBy(availability.key)
    .limit(limit)
    .offset(offset);
  return toPage(
    rows.map(({ key, updatedAt, ...row }) => ({ ...row, updatedAt: updatedAt.toISOString() })),
    page,
  );
}
