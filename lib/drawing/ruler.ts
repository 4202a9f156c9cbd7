import type { AssemblyForm } from "./assembly-form";
import type { Stretch } from "./nut-form";

/** Turns places along the shaft into places in the picture. */
export interface Ruler {
  /** Picture units per mm, everywhere but across a break. */
  scale: number;
  x: (alongMm: number) => number;
  /** Where the shaft is cut short. */
  breaks: { x: number; diameterMm: number }[];
}

const TALLEST_NUT = 96;
/** A bare stretch longer than this many screw diameters may be broken. */
const LONG_IN_DIAMETERS = 5;
/** Of the picture's width, the least that each broken stretch keeps. */
const BROKEN_SHARE = 0.12;

const lengthOf = ({ fromMm, toMm }: Stretch): number => toMm - fromMm;

function longStretches({
  thread,
  driveEnd,
  farEnd,
  ends,
  nut,
  travel,
}: AssemblyForm): (Stretch & { diameterMm: number })[] {
  const betweenNuts = [
    { fromMm: thread.fromMm, toMm: travel.fromMm },
    { fromMm: travel.fromMm + nut.lengthMm, toMm: travel.toMm },
    { fromMm: travel.toMm + nut.lengthMm, toMm: thread.toMm },
  ].map((stretch) => ({ ...stretch, diameterMm: thread.diameterMm }));
  // A break never falls in a keyway or a flat, which start at the tip.
  const cut = ends[0]?.keyway ?? ends[0]?.flats;
  const driveSteps = driveEnd.map((step) => ({ ...step, fromMm: Math.max(step.fromMm, cut ? lengthOf(cut) : 0) }));
  return [...driveSteps, ...betweenNuts, ...farEnd].filter(
    (stretch) => lengthOf(stretch) > LONG_IN_DIAMETERS * thread.diameterMm,
  );
}

/** Fits the shaft into `width` by taking the middle out of its long stretches, so that nut and ends stay legible. */
export function fittingRuler(form: AssemblyForm, overallLengthMm: number, width: number): Ruler {
  const long = longStretches(form);
  const shortMm = long.reduce((rest, stretch) => rest - lengthOf(stretch), overallLengthMm);
  const widthAllows = Math.max(width / overallLengthMm, (width * (1 - BROKEN_SHARE * long.length)) / shortMm);
  const scale = Math.min(TALLEST_NUT / form.nut.outerDiameterMm, widthAllows);
  if (overallLengthMm <= width / scale + 1) return brokenRuler(scale, []);

  const keptMm = (width / scale - shortMm) / long.length;
  const cuts = long
    .filter((stretch) => lengthOf(stretch) > keptMm)
    .map(({ fromMm, toMm, diameterMm }) => ({ fromMm: fromMm + keptMm / 2, toMm: toMm - keptMm / 2, diameterMm }));
  return brokenRuler(scale, cuts);
}

/** Leaves the cuts out. */
export function brokenRuler(scale: number, cuts: (Stretch & { diameterMm: number })[]): Ruler {
  const x = (alongMm: number): number =>
    scale * cuts.reduce((left, cut) => left - Math.min(lengthOf(cut), Math.max(0, alongMm - cut.fromMm)), alongMm);
  return { scale, x, breaks: cuts.map(({ fromMm, diameterMm }) => ({ x: x(fromMm), diameterMm })) };
}
