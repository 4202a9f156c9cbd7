import { offeredEntries } from "@/lib/catalog/lookup";
import type { Catalog } from "@/lib/catalog/model";
import type { Price } from "@/lib/prices/model";
import { TABLES } from "@/lib/tables/tables";
import { changeDraft } from "../catalog/draft";
import { publishDraft } from "../catalog/publish";
import { readCatalog } from "../catalog/published";
import type { UserContext } from "../request/context";

/** Made up from the size alone: neither catalog has prices. */
function samplePrices(catalog: Catalog): Price[] {
  const nuts = offeredEntries(catalog).map(({ nut: { code, nominalDiameterMm, leadMm } }) => ({
    ...TABLES.prices.blank,
    code,
    priceCents: 1500 * nominalDiameterMm + 1000 * Math.round(leadMm),
    shaftC7PerMCents: 1200 * nominalDiameterMm,
    shaftC5PerMCents: 3000 * nominalDiameterMm,
    shaftC3PerMCents: 4800 * nominalDiameterMm,
    fixedEndCents: 800 * nominalDiameterMm,
    supportedEndCents: 400 * nominalDiameterMm,
    leadTimeDays: nominalDiameterMm > 32 ? 30 : 15,
  }));
  const units = catalog.supportUnits.flatMap(({ fixedUnit, floatingUnit }, size) => [
    { ...TABLES.prices.blank, code: fixedUnit, priceCents: 20_000 + 8000 * size, leadTimeDays: 10 },
    { ...TABLES.prices.blank, code: floatingUnit, priceCents: 10_000 + 4000 * size, leadTimeDays: 10 },
  ]);
  return [...nuts, ...units];
}

export async function publishSamplePrices(admin: UserContext): Promise<void> {
  const prices = samplePrices(await readCatalog(admin));
  await admin.db.transaction(async (tx) => {
    await changeDraft(tx, admin, { table: "prices" }, () => prices);
    await publishDraft(tx, admin, { book: "prices", note: "Preços de exemplo, inventados / Made-up sample prices" });
  });
}
