import type { CatalogContent, Manufacturer, Nut, Series } from "./model";

/** A nut with the series and manufacturer that it names. It is retired here if either of them is. */
export interface CatalogEntry {
  nut: Nut;
  series: Series;
  manufacturer: Manufacturer;
}

/** Codes match whatever their case, spaces, dots and dashes, and with or without the 9 that OBR puts before some. */
export function codeKey(code: string): string {
  return code
    .toUpperCase()
    .replace(/[\s.,\p{Pd}]/gu, "")
    .replace(/^9(?=[A-Z])/, "");
}

const indexes = new WeakMap<CatalogContent, Map<string, CatalogEntry>>();

function indexOf(catalog: CatalogContent): Map<string, CatalogEntry> {
  let index = indexes.get(catalog);
  if (index) return index;
  index = new Map();
  const manufacturers = new Map(catalog.manufacturers.map((manufacturer) => [manufacturer.name, manufacturer]));
  const allSeries = new Map(catalog.series.map((series) => [`${series.manufacturer}\n${series.code}`, series]));
  for (const nut of catalog.nuts) {
    const manufacturer = manufacturers.get(nut.manufacturer);
    const series = allSeries.get(`${nut.manufacturer}\n${nut.series}`);
    if (!manufacturer || !series) continue;
    const isWithdrawn = manufacturer.retired || series.retired;
    index.set(codeKey(nut.code), { nut: isWithdrawn ? { ...nut, retired: true } : nut, series, manufacturer });
  }
  indexes.set(catalog, index);
  return index;
}

const formerIndexes = new WeakMap<CatalogContent, Map<string, CatalogEntry>>();

function formerIndexOf(catalog: CatalogContent): Map<string, CatalogEntry> {
  const index =
    formerIndexes.get(catalog) ??
    new Map(
      [...indexOf(catalog).values()].flatMap((entry) => entry.nut.formerCodes.map((code) => [codeKey(code), entry])),
    );
  formerIndexes.set(catalog, index);
  return index;
}

/** Finds retired nuts too, and renamed ones by their former codes. */
export function findEntry(catalog: CatalogContent, code: string): CatalogEntry | undefined {
  return indexOf(catalog).get(codeKey(code)) ?? formerIndexOf(catalog).get(codeKey(code));
}

export function offeredEntries(catalog: CatalogContent): CatalogEntry[] {
  return [...indexOf(catalog).values()].filter(({ nut }) => !nut.retired);
}

/** The length that the nut takes up on the thread: a keyed pair is two nuts and their spacer. */
export function installedLengthMm({ nut, series }: Pick<CatalogEntry, "nut" | "series">): number | null {
  const { L, spacerMm } = nut.dimensions;
  return L !== null && series.shape === "doubleKeyway" ? 2 * L + (spacerMm ?? 0) : L;
}
