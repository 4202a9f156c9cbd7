import type { SupportUnit } from "../catalog/model";
import type { Assembly, EndStep } from "../sheet/model";
import { type Seat, SEATS } from "../sizing/lengths";
import { metricThread, type Stretch } from "./nut-form";

// Along an end, places are measured from its shoulder, where the ball track stops, outwards.

export interface Turned extends Stretch {
  diameterMm: number;
}

interface Fitted extends Turned {
  fit: string | null;
}

export type EndDetail = "journalFit" | "locknut" | "groove" | "driveSeatFit" | "keyway" | "keyFit" | "flats";

/** A machined end, with as many of its details as the catalog gives. */
export interface EndForm {
  side: "drive" | "far";
  seat: Seat;
  /** From the tip of the drive end. */
  shoulderMm: number;
  outwards: 1 | -1;
  lengthMm: number;
  journal: Fitted;
  /** The journal's outer part. */
  locknut: (Turned & { name: string; pitchMm: number | null }) | null;
  groove: Turned | null;
  driveSeat: Fitted | null;
  /** Both run out at the tip. */
  keyway: (Stretch & { widthMm: number; depthMm: number; fit: string | null }) | null;
  flats: (Stretch & { acrossMm: number }) | null;
  chamferMm: number;
  /** What this end needs and the catalog lacks, or gives in sizes that do not fit on it. */
  missing: EndDetail[];
}

function locknutOn(journal: Turned, { locknutThread: name, locknutThreadLengthMm }: SupportUnit): EndForm["locknut"] {
  if (!locknutThreadLengthMm || locknutThreadLengthMm >= journal.toMm) return null;
  const { diameterMm = journal.diameterMm, pitchMm = null } = metricThread(name) ?? {};
  if (diameterMm > journal.diameterMm) return null;
  return { fromMm: journal.toMm - locknutThreadLengthMm, toMm: journal.toMm, diameterMm, name, pitchMm };
}

function grooveIn(journal: Turned, unit: SupportUnit): Turned | null {
  const { grooveDiameterMm: diameterMm, groovePositionMm: toMm, grooveWidthMm: widthMm } = unit;
  if (!diameterMm || !toMm || !widthMm) return null;
  const fits = diameterMm < journal.diameterMm && widthMm < toMm && toMm < journal.toMm;
  return fits ? { fromMm: toMm - widthMm, toMm, diameterMm } : null;
}

function keywayIn({ fromMm, toMm, diameterMm }: Turned, unit: SupportUnit): EndForm["keyway"] {
  const { keyWidthMm: widthMm, keyDepthMm: depthMm, keyLengthMm: lengthMm, keyFit: fit } = unit;
  if (!widthMm || !depthMm || !lengthMm) return null;
  const floorMm = diameterMm / 2 - depthMm;
  const hasWalls = floorMm > 0 && Math.hypot(floorMm, widthMm / 2) < diameterMm / 2;
  const fits = hasWalls && widthMm < lengthMm && lengthMm <= toMm - fromMm;
  return fits ? { fromMm: toMm - lengthMm, toMm, widthMm, depthMm, fit } : null;
}

function flatsOn({ fromMm, toMm, diameterMm }: Turned, unit: SupportUnit): EndForm["flats"] {
  const { flatAcrossMm: acrossMm, flatLengthMm: lengthMm } = unit;
  if (!acrossMm || !lengthMm || acrossMm >= diameterMm || lengthMm > toMm - fromMm) return null;
  return { fromMm: toMm - lengthMm, toMm, acrossMm };
}

function endForm(
  assembly: Assembly,
  side: EndForm["side"],
  seat: Seat,
  steps: EndStep[],
  shoulderMm: number,
): EndForm[] {
  const [first, second] = steps;
  if (!first) return [];
  const unit = assembly.supportUnit;
  const lengthMm = first.lengthMm + (second?.lengthMm ?? 0);
  const journal = { fromMm: 0, toMm: first.lengthMm, diameterMm: first.diameterMm, fit: unit?.journalFit ?? null };
  const driveSeat = second
    ? { fromMm: journal.toMm, toMm: lengthMm, diameterMm: second.diameterMm, fit: unit?.couplingFit ?? null }
    : null;
  const drive = side === "drive" ? assembly.driveSeat : "plain";
  const locknut = unit && seat === "fixed" ? locknutOn(journal, unit) : null;
  const groove = unit && seat === "supported" ? grooveIn(journal, unit) : null;
  const keyway = unit && driveSeat && drive === "keyway" ? keywayIn(driveSeat, unit) : null;
  const flats = unit && driveSeat && drive === "flats" ? flatsOn(driveSeat, unit) : null;
  const lacks: Record<EndDetail, boolean> = {
    journalFit: !journal.fit,
    locknut: seat === "fixed" && !locknut,
    groove: seat === "supported" && !groove,
    driveSeatFit: side === "drive" && !driveSeat?.fit,
    keyway: drive === "keyway" && !keyway,
    keyFit: keyway !== null && !keyway.fit,
    flats: drive === "flats" && !flats,
  };
  const missing = (Object.keys(lacks) as EndDetail[]).filter((detail) => lacks[detail]);
  const chamferMm = unit?.chamferMm ?? (journal.diameterMm <= 20 ? 0.5 : 1);
  const place = { side, seat, shoulderMm, outwards: side === "drive" ? -1 : 1, lengthMm } as const;
  return [{ ...place, journal, locknut, groove, driveSeat, keyway, flats, chamferMm, missing }];
}

/** None where the ends are plain, or follow the customer's drawing. */
export function machinedEnds(assembly: Assembly, thread: Stretch): EndForm[] {
  if (assembly.ends !== "machined" || !assembly.mounting) return [];
  const [drive, far] = SEATS[assembly.mounting];
  return [
    ...endForm(assembly, "drive", drive, assembly.driveEnd, thread.fromMm),
    ...(far ? endForm(assembly, "far", far, assembly.farEnd, thread.toMm) : []),
  ];
}

/** A stretch of one diameter, whose outer edge may be chamfered. */
export interface Land extends Turned {
  chamferMm: number;
}

/** The end as the lathe leaves it, from the shoulder outwards. */
export function landsOf({ journal, locknut, groove, driveSeat, chamferMm }: EndForm): Land[] {
  const inset = locknut ?? groove;
  const onJournal = inset ? [{ ...journal, toMm: inset.fromMm }, inset, { ...journal, fromMm: inset.toMm }] : [journal];
  const lands = [...onJournal, ...(driveSeat ? [driveSeat] : [])].filter(({ fromMm, toMm }) => toMm > fromMm);
  return lands.map(({ fromMm, toMm, diameterMm }, index) => {
    const next = lands[index + 1];
    // A groove's wall stays sharp, to hold its ring.
    const dropMm = next === groove ? 0 : Math.max(0, diameterMm - (next?.diameterMm ?? diameterMm / 2)) / 2;
    return { fromMm, toMm, diameterMm, chamferMm: Math.min(chamferMm, dropMm, (toMm - fromMm) / 2) };
  });
}

export type ProfilePoint = readonly [alongMm: number, radiusMm: number];

export function landProfile({ fromMm, toMm, diameterMm, chamferMm }: Land): ProfilePoint[] {
  const radiusMm = diameterMm / 2;
  const edge: ProfilePoint[] = chamferMm > 0 ? [[toMm, radiusMm - chamferMm]] : [];
  return [[fromMm, radiusMm], [toMm - chamferMm, radiusMm], ...edge];
}

/** From a place along an end to that place along the shaft. */
export function onShaftMm({ shoulderMm, outwards }: EndForm, alongMm: number): number {
  return shoulderMm + outwards * alongMm;
}
