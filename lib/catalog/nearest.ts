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
  size: Measured;
  envelopes: Envelope[];
}

const sizesByCatalog = new WeakMap<CatalogContent, Size[]>();

/** By diameter and lead, of which even a large catalog has few. */
function sizesOf(catalog: CatalogContent): Size[] {
  let sizes = sizesByCatalog.get(catalog);
  if (sizes) return sizes;
  const bySize = new Map<string, Size>();
  for (const [place, entry] of offeredEntries(catalog).entries()) {
    const measured = measuredOf(entry);
    const { diameterMm, leadMm } = measured;
    const key = `${diameterMm} ${leadMm}`;
    const group = bySize.get(key) ?? { size: { diameterMm, leadMm }, envelopes: [] };
    group.envelopes.push({ entry, measured, place });
    bySize.set(key, group);
  }
  sizes = [...bySize.values()];
  sizesByCatalog.set(catalog, sizes);
  return sizes;
}

/** It stops adding once it is past `most`. */
function distanceOf(own: Measured, measured: Measured, most: number): number {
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

/** Ever wider rings of distance, so that a caller who wants a few nuts does not pay for sorting them all. */
const RINGS = [0.5, 2, 5, Infinity];

/** The offered nuts of every manufacturer, closest in size first; of two as close, one of this shape, else the stronger. */
export function* byNearness(catalog: CatalogContent, measured: Measured, shape?: NutShape): Generator<CatalogEntry> {
  const fits = ({ series }: CatalogEntry): number => Number(series.shape === shape);
  const screw = { diameterMm: measured.diameterMm, leadMm: measured.leadMm };
  for (const [index, outer] of RINGS.entries()) {
    const inner = RINGS[index - 1] ?? -1;
    const ring: { entry: CatalogEntry; distance: number; place: number }[] = [];
    for (const { size, envelopes } of sizesOf(catalog)) {
      if (distanceOf(size, screw, outer) > outer) continue;
      for (const { entry, measured: own, place } of envelopes) {
        const distance = distanceOf(own, measured, outer);
        if (inner < distance && distance <= outer) ring.push({ entry, distance, place });
      }
    }
    ring.sort(
      (a, b) =>
        a.distance - b.distance ||
        fits(b.entry) - fits(a.entry) ||
        b.entry.nut.dynamicRatingN - a.entry.nut.dynamicRatingN ||
        a.place - b.place,
    );
    for (const { entry } of ring) yield entry;
  }
}

export function nearestNuts(catalog: CatalogContent, measured: Measured, limit = 10, shape?: NutShape): NearNut[] {
  const nuts: NearNut[] = [];
  for (const entry of byNearness(catalog, measured, shape)) {
    const differences = differencesOf(entry, measured);
    if (nuts.push({ ...entry, differences, sameEnvelope: differences.every(({ same }) => same) }) >= limit) break;
  }
  return nuts;
}
