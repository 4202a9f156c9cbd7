import { type CatalogEntry, installedLengthMm, offeredEntries } from "./lookup";
import type { CatalogContent, NutShape } from "./model";

export const MEASURES = ["diameterMm", "leadMm", "D", "L", "A", "W"] as const;
export type Measure = (typeof MEASURES)[number];

/** What a caliper tells of a nut and its screw, in mm. L is the whole length, of both nuts where it is a pair. */
export type Measured = { diameterMm: number; leadMm: number } & { [M in Measure]?: number | null };

export interface Difference {
  measure: Measure;
  measuredMm: number;
  /** Null where the catalog nut lacks this dimension, as a keyed nut lacks a flange. */
  catalogMm: number | null;
  same: boolean;
}

export interface NearNut extends CatalogEntry {
  differences: Difference[];
  /** Everything that was measured agrees. It says nothing about the ball track or the bolt pattern. */
  sameEnvelope: boolean;
}

// Another lead changes the machine's motion, another D or W its housing; a few millimetres of length rarely matter.
const WEIGHT: Record<Measure, number> = { leadMm: 6, diameterMm: 5, D: 3, W: 2, A: 1, L: 0.5 };
/** A dimension that the nut lacks counts as one that is about a third off. */
const LACKING = 0.3;
const CALIPER_TOLERANCE_MM = 0.2;
/** A screw measures up to this much under its nominal diameter: Bressane's 50 mm shafts are 48.6 mm across. */
const UNDER_NOMINAL = 0.04;

export function measuredOf(entry: Pick<CatalogEntry, "nut" | "series">): Measured {
  const { nominalDiameterMm, leadMm, dimensions } = entry.nut;
  const { D, A, W } = dimensions;
  return { diameterMm: nominalDiameterMm, leadMm, D, L: installedLengthMm(entry), A, W };
}

function agrees(measure: Measure, measuredMm: number, catalogMm: number): boolean {
  // A lead is counted over many turns, and 5.08 mm (0.2 in) is not 5 mm.
  const overMm = measure === "leadMm" ? 0.02 : CALIPER_TOLERANCE_MM;
  const underMm = measure === "diameterMm" ? catalogMm * UNDER_NOMINAL : overMm;
  const offMm = Math.round((measuredMm - catalogMm) * 1e6) / 1e6;
  return offMm <= overMm && -offMm <= underMm;
}

function differencesOf(entry: CatalogEntry, measured: Measured): Difference[] {
  const own = measuredOf(entry);
  return MEASURES.flatMap((measure) => {
    const measuredMm = measured[measure] ?? null;
    const catalogMm = own[measure] ?? null;
    if (measuredMm === null) return [];
    return { measure, measuredMm, catalogMm, same: catalogMm !== null && agrees(measure, measuredMm, catalogMm) };
  });
}

interface Envelope {
  entry: CatalogEntry;
  measured: Measured;
  /** In the catalog, which settles a tie. */
  place: number;
}

interface Size {
  screw: Measured;
  /** The strongest first, so that the loser of a tie is met last and need not be tried. */
  envelopes: Envelope[];
  entries: CatalogEntry[];
}

const sizesByCatalog = new WeakMap<CatalogContent, Size[]>();

function byStrength(a: Envelope, b: Envelope): number {
  return b.entry.nut.dynamicRatingN - a.entry.nut.dynamicRatingN || a.place - b.place;
}

/** By diameter and lead, of which even a large catalog has few. */
function sizesOf(catalog: CatalogContent): Size[] {
  let sizes = sizesByCatalog.get(catalog);
  if (sizes) return sizes;
  const bySize = new Map<string, Size>();
  const envelopes = offeredEntries(catalog).map((entry, place) => ({ entry, measured: measuredOf(entry), place }));
  for (const envelope of envelopes.sort(byStrength)) {
    const { diameterMm, leadMm } = envelope.measured;
    const key = `${diameterMm} ${leadMm}`;
    const size = bySize.get(key) ?? { screw: { diameterMm, leadMm }, envelopes: [], entries: [] };
    size.envelopes.push(envelope);
    size.entries.push(envelope.entry);
    bySize.set(key, size);
  }
  sizes = [...bySize.values()];
  sizesByCatalog.set(catalog, sizes);
  return sizes;
}

/** It stops adding once it is past `most`. */
function distanceOf(own: Measured, measured: Measured, most = Infinity): number {
  let distance = 0;
  for (const measure of MEASURES) {
    const measuredMm = measured[measure] ?? null;
    const catalogMm = own[measure] ?? null;
    if (measuredMm === null || (catalogMm !== null && agrees(measure, measuredMm, catalogMm))) continue;
    distance += WEIGHT[measure] * (catalogMm === null ? LACKING : Math.abs(Math.log(catalogMm / measuredMm)));
    if (distance > most) break;
  }
  return distance;
}

interface Search {
  count: number;
  shape?: NutShape;
  /** Asked of all the nuts of one diameter and lead, which are the same array each time, before any of them is tried. */
  triesSize?: (entries: readonly CatalogEntry[]) => boolean;
  /** Asked only of a nut that is near enough to be listed. */
  takes?: (entry: CatalogEntry) => boolean;
}

interface Found {
  envelope: Envelope;
  distance: number;
}

/** The offered nuts of every manufacturer, closest in size first; of two as close, one of this shape, else the stronger. */
export function nearestEntries(catalog: CatalogContent, measured: Measured, search: Search): CatalogEntry[] {
  const { count, shape, triesSize = () => true, takes = () => true } = search;
  const fits = ({ envelope }: Found): number => Number(envelope.entry.series.shape === shape);
  const compare = (a: Found, b: Found): number =>
    a.distance - b.distance || fits(b) - fits(a) || byStrength(a.envelope, b.envelope);
  const screw = { diameterMm: measured.diameterMm, leadMm: measured.leadMm };
  // No nut is nearer than its screw is.
  const sizes = sizesOf(catalog).map((size) => ({ size, least: distanceOf(size.screw, screw) }));
  const found: Found[] = [];
  for (const { size, least } of sizes.sort((a, b) => a.least - b.least)) {
    if (least > (found[count - 1]?.distance ?? Infinity)) break;
    if (!triesSize(size.entries)) continue;
    for (const envelope of size.envelopes) {
      const last = found[count - 1];
      const next = { envelope, distance: distanceOf(envelope.measured, measured, last?.distance) };
      if ((last && compare(next, last) > 0) || !takes(envelope.entry)) continue;
      found.splice(found.findLastIndex((other) => compare(other, next) < 0) + 1, 0, next);
      found.splice(count);
    }
  }
  return found.map(({ envelope }) => envelope.entry);
}

export function nearestNuts(catalog: CatalogContent, measured: Measured, limit = 10, shape?: NutShape): NearNut[] {
  return nearestEntries(catalog, measured, { count: limit, shape }).map((entry) => {
    const differences = differencesOf(entry, measured);
    return { ...entry, differences, sameEnvelope: differences.every(({ same }) => same) };
  });
}
