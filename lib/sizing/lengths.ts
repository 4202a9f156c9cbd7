import type { SupportUnit } from "../catalog/model";
import type { Application } from "./application";
import type { Mounting } from "./limits";
import type { Assembly, EndStep, Screw } from "./model";

const OVERRUN_LEADS = 1.5;
/** From the thread's ends to the bearings' centres, both sides together. */
export const SPAN_OVER_THREAD_MM = 20;

export interface Layout {
  overrunMm: number;
  spanMm: number;
  /** The span that holds the stroke, the nut and both overruns. */
  neededSpanMm: number;
  threadLengthMm: number;
  /** The thread and both ends. */
  leastLengthMm: number;
  overallLengthMm: number;
  supportUnit: SupportUnit | null;
  driveEnd: EndStep[];
  farEnd: EndStep[];
}

export type Seat = "fixed" | "supported";

/** How the drive end is held, and the far end unless it is free. */
export const SEATS: Record<Mounting, readonly [Seat] | readonly [Seat, Seat]> = {
  "fixed-free": ["fixed"],
  "supported-supported": ["supported", "supported"],
  "fixed-supported": ["fixed", "supported"],
  "fixed-fixed": ["fixed", "fixed"],
};

/** The support units that a mounting takes: two of one kind, one of each, or just the fixed one. */
export function seatedUnits(mounting: Mounting, unit: SupportUnit): { seat: Seat; code: string; quantity: number }[] {
  return [...new Set(SEATS[mounting])].map((seat) => ({
    seat,
    code: seat === "fixed" ? unit.fixedUnit : unit.floatingUnit,
    quantity: SEATS[mounting].filter((other) => other === seat).length,
  }));
}

/** Such as `BK17 + BF17` or `2 × BK17`. */
export function seatedUnitNames(mounting: Mounting, unit: SupportUnit): string {
  return seatedUnits(mounting, unit)
    .map(({ code, quantity }) => (quantity > 1 ? `${quantity} × ${code}` : code))
    .join(" + ");
}

/** The unit's journal. Where no unit fits, a stand-in just under the root: 4·d long if fixed, d if supported. */
function journal(seat: Seat, unit: SupportUnit | null, screw: Screw): EndStep {
  if (!unit) {
    const diameterMm = Math.floor(screw.rootDiameterMm * 1.8) / 2;
    return { diameterMm, lengthMm: screw.nominalDiameterMm * (seat === "fixed" ? 4 : 1) };
  }
  return seat === "fixed"
    ? { diameterMm: unit.fixedJournalMm, lengthMm: unit.journalLengthMm }
    : { diameterMm: unit.floatingJournalMm, lengthMm: unit.floatingLengthMm };
}

type Ends = Pick<Assembly, "driveEnd" | "farEnd">;

export function endSteps(mounting: Mounting, supportUnit: SupportUnit | null, screw: Screw): Ends {
  const drive = SEATS[mounting][0];
  const far = SEATS[mounting][1];
  const driveJournal = journal(drive, supportUnit, screw);
  const driveEnd = supportUnit
    ? [driveJournal, { diameterMm: supportUnit.couplingDiameterMm, lengthMm: supportUnit.couplingLengthMm }]
    : [driveJournal];
  return { driveEnd, farEnd: far ? [journal(far, supportUnit, screw)] : [] };
}

export function endLengthMm(steps: readonly EndStep[]): number {
  let lengthMm = 0;
  for (const step of steps) lengthMm += step.lengthMm;
  return lengthMm;
}

function overrunOf(application: Application, screw: Screw): number {
  return application.overrunMm ?? OVERRUN_LEADS * screw.leadMm;
}

/** Thread = stroke + nut + 2 × overrun. */
function neededThreadMm(application: Application, screw: Screw): number {
  return application.strokeMm + screw.lengthMm + 2 * overrunOf(application, screw);
}

/** A span equal to the stroke is the catalogs' shorthand, as no nut fits in it: it sets no length. */
export function fixesSpan({ bearingSpanMm, strokeMm }: Application): boolean {
  return bearingSpanMm !== undefined && bearingSpanMm !== strokeMm;
}

export function orderedSpanMm(application: Application, screw: Screw): number {
  const givenMm = fixesSpan(application) ? application.bearingSpanMm : undefined;
  return givenMm ?? neededThreadMm(application, screw) + SPAN_OVER_THREAD_MM;
}

/** Thread = span − 20 mm. Overall length = thread + both ends. */
export function layOut(
  application: Application,
  screw: Screw,
  spanMm: number,
  supportUnit: SupportUnit | null,
): Layout {
  const { shaftLengthMm, mounting } = application;
  const neededMm = neededThreadMm(application, screw);
  const neededSpanMm = neededMm + SPAN_OVER_THREAD_MM;
  // Taking the 20 mm off again could change the last binary digit.
  const threadLengthMm = spanMm === neededSpanMm ? neededMm : spanMm - SPAN_OVER_THREAD_MM;

  const { driveEnd, farEnd } = endSteps(mounting, supportUnit, screw);
  const leastLengthMm = threadLengthMm + endLengthMm(driveEnd) + endLengthMm(farEnd);
  return {
    overrunMm: overrunOf(application, screw),
    spanMm,
    neededSpanMm,
    threadLengthMm,
    leastLengthMm,
    overallLengthMm: shaftLengthMm ?? leastLengthMm,
    supportUnit,
    driveEnd,
    farEnd,
  };
}

/** What the given overall length has beyond the thread and the ends. */
export function extraLengthMm({ overallLengthMm, leastLengthMm }: Layout): number {
  return Math.max(0, overallLengthMm - leastLengthMm);
}

/** Past this, what sticks out of the drive bearing is a slender shaft of its own, which no formula here covers. */
const LONG_OVERHANG_IN_DIAMETERS = 12;

/** The length of the drive end's last step, where it is that long. */
export function longOverhangMm(layout: Layout): number | null {
  const [tip, extraMm] = [layout.driveEnd.at(-1), extraLengthMm(layout)];
  return tip && extraMm > LONG_OVERHANG_IN_DIAMETERS * tip.diameterMm ? tip.lengthMm + extraMm : null;
}

export function strokeLeftMm({ threadLengthMm }: Layout, screw: Screw): number {
  return Math.max(0, threadLengthMm - screw.lengthMm);
}

/** Extra length goes outside the bearings, on the drive end, so that what is ordered has the span that was checked. */
export function finishedSteps(least: Ends, extraMm: number, ends: Assembly["ends"], screw: Screw): Ends {
  const driveEnd = least.driveEnd.map((step, index, steps) =>
    index === steps.length - 1 ? { ...step, lengthMm: step.lengthMm + extraMm } : step,
  );
  const finished = (steps: EndStep[]): EndStep[] =>
    ends !== "machined" && steps.length > 0
      ? [{ diameterMm: screw.nominalDiameterMm, lengthMm: endLengthMm(steps) }]
      : steps;
  return { driveEnd: finished(driveEnd), farEnd: finished(least.farEnd) };
}

export function assemble(application: Application, screw: Screw, layout: Layout): Assembly {
  const isHeldTwice = application.mounting === "fixed-fixed";
  return {
    grade: application.grade,
    mounting: application.mounting,
    strokeMm: Math.min(application.strokeMm, strokeLeftMm(layout, screw)),
    nutLengthMm: screw.lengthMm,
    threadLengthMm: layout.threadLengthMm,
    overallLengthMm: Math.max(layout.overallLengthMm, layout.leastLengthMm),
    ends: application.ends,
    driveSeat: application.ends === "machined" ? application.driveSeat : "plain",
    flangeSide: application.flangeSide,
    ...finishedSteps(layout, extraLengthMm(layout), application.ends, screw),
    supportUnit: layout.supportUnit,
    supportUnitsOrdered: application.orderSupportUnits && layout.supportUnit !== null,
    screwCount: application.screwCount,
    ...(isHeldTwice && application.farEndSlides && { farEndSlides: true }),
    ...(isHeldTwice && application.pretensionN > 0 && { pretensionN: application.pretensionN }),
  };
}
