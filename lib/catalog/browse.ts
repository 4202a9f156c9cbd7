import { hasFlange } from "./din-flange";
import { type CatalogEntry, codeKey, findEntry, offeredEntries } from "./lookup";
import type { CatalogContent, Nut, NutShape } from "./model";
import { readTradeCode, type Spelled } from "./trade-code";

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

/** An inch size finds the metric one next to it: 5/8-5 finds 16 × 5. */
function hasSize(nut: Nut, { diameterMm, leadMm = nut.leadMm, inch }: Spelled): boolean {
  const agree = (a: number, b: number): boolean => Math.abs(a / b - 1) <= (inch ? 0.06 : 0.001);
  return agree(nut.nominalDiameterMm, diameterMm) && agree(nut.leadMm, leadMm);
}

function byWords(entries: CatalogEntry[], search: string): CatalogEntry[] {
  const words = search
    .replace(/(?<=\d)\s*[x×]\s*(?=\d)/gi, "x")
    .split(/\s+/)
    .map(codeKey);
  return entries.filter(({ nut }) => words.every((word) => isNamedBy(nut, word)));
}

/** Of the maker or the series that a word names, if one does. */
function bySize(entries: CatalogEntry[], search: string, spelled: Spelled): CatalogEntry[] {
  const words = search.split(/\s+/).map(codeKey);
  const named = entries.filter(({ nut }) =>
    [nut.manufacturer, nut.series].some((name) => words.includes(codeKey(name))),
  );
  return (named.length > 0 ? named : entries).filter(({ nut }) => hasSize(nut, spelled));
}

/**
 * By code however it is punctuated; failing that, by words that each name code, maker or size, as in `obr 25x10`;
 * failing that, by the size that another maker's code spells. Digits alone are a size before they are part of a code.
 */
function searched(catalog: CatalogContent, search: string, spelled: Spelled | null): CatalogEntry[] {
  const entries = offeredEntries(catalog);
  const key = codeKey(search);
  const byCode = entries.filter(
    ({ nut }) => codeKey(nut.code).includes(key) || nut.formerCodes.some((code) => codeKey(code) === key),
  );
  // A retired nut's own code finds nothing, which leads to the replacement finder.
  if (findEntry(catalog, search)) return byCode;
  const sized = spelled ? bySize(entries, search, spelled) : [];
  if (sized.length > 0 && !/\p{L}/u.test(search)) return sized;
  if (byCode.length > 0) return byCode;
  const worded = byWords(entries, search);
  return worded.length > 0 ? worded : sized;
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
  const spelled = readTradeCode(query.search);
  const fits = (nut: Nut): number => Number(hasFlange(nut.dimensions, spelled?.flange));
  return searched(catalog, query.search, spelled)
    .filter((entry) => isWanted(entry, query))
    .sort(
      ({ nut: a }, { nut: b }) =>
        compareBy(query.sort, a, b, query.descending) ||
        compareBy("diameter", a, b) ||
        compareBy("lead", a, b) ||
        fits(b) - fits(a) ||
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
