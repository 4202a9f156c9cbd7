import { type CatalogEntry, installedLengthMm } from "../catalog/lookup";
import type { Sheet } from "../sheet/model";
import { type Holes, holesOf, portAngleDeg } from "./flange-holes";

/** A nut outside any sheet is drawn as in the newest edition. */
export type DrawnNut = Pick<CatalogEntry, "nut" | "series"> & Partial<Pick<Sheet, "edition">>;

/** A stretch along the axis, measured from the nut's left face. */
export interface Stretch {
  fromMm: number;
  toMm: number;
}

export interface Cylinder extends Stretch {
  diameterMm: number;
  /** False where the catalog lacks one of its sizes and a likely one stands in. */
  stated: boolean;
}

export interface Flange extends Cylinder {
  acrossFlatsMm: number | null;
}

export interface Keyway extends Stretch {
  widthMm: number;
  depthMm: number | null;
}

/** The solid that a nut's catalog row describes. Every view and the STEP model are made from it. */
export interface NutForm {
  lengthMm: number;
  outerDiameterMm: number;
  flange: Flange | null;
  /** The thread that takes the flange, inside it. */
  flangeThread: Cylinder | null;
  /** One, or the two of a pair. */
  bodies: Cylinder[];
  spacer: Cylinder | null;
  keyways: Keyway[];
  boltCircleMm: number | null;
  holes: Holes | null;
  /** In the middle of the flange's rim, and as deep as it is wide. Null where its place or its size is unknown. */
  port: { angleDeg: number; diameterMm: number } | null;
}

// Stand-ins, which are drawn as phantoms and never dimensioned.
const LIKELY_BODY_PER_SCREW = 1.7;
const LIKELY_LENGTH_PER_SCREW = 2.5;
const LIKELY_FLANGE_SHARE = 0.2;

/** The sizes in a name such as `M17x1`. Null for another kind of thread. */
export function metricThread(name: string | null): { diameterMm: number; pitchMm: number | null } | null {
  const [, diameter, pitch] = /^M\s*(\d+(?:\.\d+)?)(?:x(\d+(?:\.\d+)?))?/i.exec(name ?? "") ?? [];
  return Number(diameter) > 0 ? { diameterMm: Number(diameter), pitchMm: pitch ? Number(pitch) : null } : null;
}

/** A draft row may hold anything: a size that is not over `floorMm` cannot be drawn. */
function over(floorMm: number, sizeMm: number | null): number | null {
  return sizeMm !== null && sizeMm > floorMm ? sizeMm : null;
}

function flangeOf({ nut }: DrawnNut, bodyMm: number, lengthMm: number): Flange | null {
  const diameterMm = over(bodyMm, nut.dimensions.A);
  if (diameterMm === null) return null;
  const { T, H } = nut.dimensions;
  const stated = T !== null && T > 0 && T < lengthMm;
  const acrossFlatsMm = H !== null && H >= bodyMm && H < diameterMm ? H : null;
  return { fromMm: 0, toMm: stated ? T : LIKELY_FLANGE_SHARE * lengthMm, diameterMm, acrossFlatsMm, stated };
}

function flangeThreadOf({ nut, series }: DrawnNut, lengthMm: number): Cylinder | null {
  const { flangeThread, flangeThreadLengthMm } = nut.dimensions;
  const diameterMm = metricThread(flangeThread)?.diameterMm ?? 0;
  const toMm = over(0, flangeThreadLengthMm);
  if (series.shape !== "threadedFlange" || toMm === null || toMm >= lengthMm) return null;
  return diameterMm > nut.nominalDiameterMm ? { fromMm: 0, toMm, diameterMm, stated: true } : null;
}

function portOf(drawn: DrawnNut, flange: Flange | null): NutForm["port"] {
  const [angleDeg, thread] = [portAngleDeg(drawn), metricThread(drawn.nut.dimensions.Q)];
  if (angleDeg === null || !thread || !flange?.stated || thread.diameterMm >= flange.toMm) return null;
  return { angleDeg, diameterMm: thread.diameterMm };
}

function keywayIn({ fromMm, toMm, diameterMm }: Cylinder, { nut }: DrawnNut): Keyway[] {
  const widthMm = over(0, nut.dimensions.keywayWidthMm);
  const lengthMm = widthMm && over(widthMm, nut.dimensions.keywayLengthMm);
  if (!widthMm || !lengthMm || lengthMm > toMm - fromMm || widthMm >= diameterMm) return [];
  const middleMm = (fromMm + toMm) / 2;
  const depthMm = over(0, nut.dimensions.keywayDepthMm);
  return [{ fromMm: middleMm - lengthMm / 2, toMm: middleMm + lengthMm / 2, widthMm, depthMm }];
}

/** `lengthIfUnstatedMm` is the length that a sizing assumed for a nut whose catalog gives none. */
export function nutForm(drawn: DrawnNut, lengthIfUnstatedMm?: number): NutForm {
  const { nut, series } = drawn;
  const screwMm = over(0, nut.nominalDiameterMm) ?? 1;
  const statedBodyMm = over(screwMm, nut.dimensions.D);
  const statedLengthMm = over(0, nut.dimensions.L) && over(0, installedLengthMm(drawn));
  const diameterMm = statedBodyMm ?? LIKELY_BODY_PER_SCREW * screwMm;
  const lengthMm = statedLengthMm ?? lengthIfUnstatedMm ?? LIKELY_LENGTH_PER_SCREW * screwMm;
  const stated = statedBodyMm !== null && statedLengthMm !== null;
  const body = (fromMm: number, toMm: number): Cylinder => ({ fromMm, toMm, diameterMm, stated });

  const keyed = series.shape === "keyway" || series.shape === "doubleKeyway";
  const flange = keyed ? null : flangeOf(drawn, diameterMm, lengthMm);
  const flangeThread = flangeThreadOf(drawn, lengthMm);
  const singleMm = series.shape === "doubleKeyway" ? (over(0, nut.dimensions.L) ?? lengthMm / 2) : null;
  const bodies =
    singleMm === null
      ? [body(Math.max(flange?.toMm ?? 0, flangeThread?.toMm ?? 0), lengthMm)]
      : [body(0, singleMm), body(lengthMm - singleMm, lengthMm)];
  const boltCircleMm = flange && over(0, nut.dimensions.W);
  return {
    lengthMm,
    outerDiameterMm: flange?.diameterMm ?? diameterMm,
    flange,
    flangeThread,
    bodies,
    spacer: singleMm !== null && lengthMm > 2 * singleMm ? body(singleMm, lengthMm - singleMm) : null,
    keyways: keyed ? bodies.flatMap((each) => keywayIn(each, drawn)) : [],
    boltCircleMm,
    holes: boltCircleMm === null ? null : holesOf(drawn),
    port: portOf(drawn, flange),
  };
}
