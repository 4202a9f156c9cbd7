import type { Availability } from "../availability/model";
import type { NutShape } from "../catalog/model";
import { assess } from "./assess";
import type { Axis } from "./axis";
import { CHECKS, marginOf, tightestCheck } from "./checks";
import type { Check, Screw, Verdict, Warning } from "./model";
import { nutWarnings } from "./nut-warnings";
import type { Offer, Ranking } from "./select";

/** A row of the ranked list. */
export interface Candidate {
  code: string;
  manufacturer: string;
  series: string;
  shape: NutShape;
  nominalDiameterMm: number;
  leadMm: number;
  dynamicRatingN: number;
  dimensions: Record<"D" | "L" | "A" | "W", number | null>;
  /** The length on the thread: more than L for a pair. */
  installedLengthMm: number;
  preloadPercent: number;
  verdict: Verdict;
  /** Null is unlimited. */
  lifeH: number | null;
  /** Both at the motor: the peak, and the largest at constant speed. */
  peakTorqueNm: number;
  driveTorqueNm: number;
  tightest: (Check & { margin: number | null }) | null;
  failed: Check[];
  unchecked: Check[];
  hasDoubt: boolean;
  /** Added for a reader who is shown it. */
  availability?: Availability;
  /** Set where preload is what limits life, and a smaller one is enough. */
  largestPassingPreloadPercent: number | null;
  /** This nut's own, without those that hold for the whole application. */
  warnings: Warning[];
}

export function candidateOf(axis: Axis, { nut, series, screw }: Offer): Candidate {
  const assessment = assess(axis, screw);
  const { verdict, checks, trial } = assessment;
  const { life } = trial;
  const drive = trial.drive.figures;
  const warnings = [...nutWarnings(assessment)];
  const tightest = tightestCheck(checks);
  const { D, L, A, W } = nut.dimensions;
  return {
    code: nut.code,
    manufacturer: nut.manufacturer,
    series: nut.series,
    shape: series.shape,
    nominalDiameterMm: nut.nominalDiameterMm,
    leadMm: nut.leadMm,
    dynamicRatingN: nut.dynamicRatingN,
    dimensions: { D, L, A, W },
    installedLengthMm: screw.lengthMm,
    preloadPercent: life.preloadPercent,
    verdict,
    lifeH: life.lifeH,
    peakTorqueNm: drive.peakTorqueNm,
    driveTorqueNm: drive.motorDriveTorqueNm,
    tightest: tightest ? { ...tightest, margin: marginOf(tightest) } : null,
    failed: checks.filter(({ status }) => status === "fail"),
    unchecked: checks.filter(({ status }) => status === "unchecked"),
    hasDoubt: nut.doubt !== null,
    largestPassingPreloadPercent:
      warnings.find((warning) => warning.code === "preloadLimitsLife")?.largestPassingPercent ?? null,
    warnings,
  };
}

function lowest<T>(items: T[], count: number, score: (item: T) => number): T[] {
  const scored = items.map((item) => ({ item, score: score(item) })).sort((a, b) => a.score - b.score);
  return scored.slice(0, count).map(({ item }) => item);
}

/** Life goes with the cube of the load, so its shortfall counts by the cube root. */
function shortfall(check: Check): number {
  if (check.status !== "fail") return 0;
  const share = Math.max(1e-9, 1 + (marginOf(check) ?? -0.5));
  return -Math.log(share) / (CHECKS[check.id].unit === "h" ? 3 : 1);
}

/** The nuts that come closest to passing. */
export function closestToPassing({ ranked }: Pick<Ranking, "ranked">, axis: Axis, count: number): Offer[] {
  return lowest(ranked, count, ({ screw }) =>
    assess(axis, screw).checks.reduce((sum, check) => sum + shortfall(check), 0),
  );
}

/** The passing nuts most like this one: in diameter first, then in lead and in rating. */
export function nearestPassing({ ranked, passing }: Ranking, screw: Screw, count: number): Offer[] {
  const apart = (a: number, b: number): number => Math.abs(Math.log(a / b));
  return lowest(
    ranked.slice(0, passing),
    count,
    ({ nut }) =>
      3 * apart(nut.nominalDiameterMm, screw.nominalDiameterMm) +
      apart(nut.leadMm, screw.leadMm) +
      apart(nut.dynamicRatingN, screw.dynamicRatingN ?? nut.dynamicRatingN) / 2,
  );
}
