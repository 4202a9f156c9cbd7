import { type CatalogEntry, codeKey, offeredEntries } from "./lookup";
import type { CatalogContent, Nut, NutShape } from "./model";

const SORT_VALUES = {
  code: (nut) => codeKey(nut.code),
  manufacturer: (nut) => nut.manufacturer,
  diameter: (nut) => nut.nominalDiameterMm,
  lead: (nut) => nut.leadMm,
  dynamicRating: (nut) => nut.dynamicRatingN,
  staticRating: (nut) => nut.staticRatingN,
  D: (nut) => nut.dimensions.D,
  L: (nut) => nut.dimensions.L,
  A: (nut) => nut.dimensions.A,
  W: (nut) => nut.dimensions.W,
} satisfies Record<string, (nut: Nut) => string | number | null>;

export type NutSort = keyof typeof SORT_VALUES;
export const NUT_SORTS = Object.keys(SORT_VALUES) as NutSort[];

export interface NutQuery {
  search: string;
  manufacturer?: string;
  series?: string;
  shape?: NutShape;
  diameterMm?: number;
  leadMm?: number;
  sort: NutSort;
  descending: boolean;
}

export interface Facets {
  manufacturers: string[];
  series: string[];
  diametersMm: number[];
  leadsMm: number[];
}

const collator = new Intl.Collator("en", { numeric: true });

function isNamedBy(nut: Nut, word: string): boolean {
  const size = codeKey(`${nut.nominalDiameterMm}x${nut.leadMm}`);
  return word === size || codeKey(nut.code).includes(word) || codeKey(nut.manufacturer).includes(word);
}

/** By code however it is punctuated; failing that, by words that each name code, maker or size, as in `obr 25x10`. */
function searched(entries: CatalogEntry[], search: string): CatalogEntry[] {
  const key = codeKey(search);
  const byCode = entries.filter(({ nut }) => codeKey(nut.code).includes(key));
  if (byCode.length > 0) return byCode;
  const words = search
    .replace(/(?<=\d)\s*[x×]\s*(?=\d)/gi, "x")
    .split(/\s+/)
    .map(codeKey);
  return entries.filter(({ nut }) => words.every((word) => isNamedBy(nut, word)));
}

function isWanted({ nut, series }: CatalogEntry, query: NutQuery): boolean {
  return (
    (query.manufacturer ?? nut.manufacturer) === nut.manufacturer &&
    (query.series ?? nut.series) === nut.series &&
    (query.shape ?? series.shape) === series.shape &&
    (query.diameterMm ?? nut.nominalDiameterMm) === nut.nominalDiameterMm &&
    (query.leadMm ?? nut.leadMm) === nut.leadMm
  );
}

/** A nut that lacks the dimension comes last in either direction. */
function compareBy(sort: NutSort, a: Nut, b: Nut, descending = false): number {
  const [first, second] = [SORT_VALUES[sort](a), SORT_VALUES[sort](b)];
  if (first === null || second === null) return Number(first === null) - Number(second === null);
  const order = typeof first === "number" ? first - Number(second) : collator.compare(first, String(second));
  return descending ? -order : order;
}

export function browseNuts(catalog: CatalogContent, query: NutQuery): CatalogEntry[] {
  return searched(offeredEntries(catalog), query.search)
    .filter((entry) => isWanted(entry, query))
    .sort(
      ({ nut: a }, { nut: b }) =>
        compareBy(query.sort, a, b, query.descending) ||
        compareBy("diameter", a, b) ||
        compareBy("lead", a, b) ||
        compareBy("code", a, b),
    );
}

/** The values that the filters offer. */
export function facetsOf(catalog: CatalogContent): Facets {
  const nuts = offeredEntries(catalog).map(({ nut }) => nut);
  const distinct = <T>(pick: (nut: Nut) => T): T[] => [...new Set(nuts.map(pick))];
  return {
    manufacturers: distinct((nut) => nut.manufacturer).sort(collator.compare),
    series: distinct((nut) => nut.series).sort(collator.compare),
    diametersMm: distinct((nut) => nut.nominalDiameterMm).sort((a, b) => a - b),
    leadsMm: distinct((nut) => nut.leadMm).sort((a, b) => a - b),
  };
}
