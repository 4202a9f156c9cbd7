import { sum } from "./motion";

export const E = 206_000;
export const STEEL_KG_PER_MM3 = 7840e-9;

/** The catalog's offered nuts, in the order of the ranking. */
export function nutsOf(catalog) {
  return catalog.nuts
    .filter(({ retired }) => !retired)
    .map((nut) => {
      const series = catalog.series.find(({ code }) => code === nut.series);
      const maker = catalog.manufacturers.find(({ name }) => name === nut.manufacturer);
      const { nominalDiameterMm: d, dimensions } = nut;
      const { L, spacerMm } = dimensions;
      const dp = nut.pitchDiameterMm ?? d;
      const turns = nut.circuits?.split("x").reduce((product, factor) => product * Number(factor), 1);
      return {
        code: nut.code,
        d,
        dp,
        dr: nut.rootDiameterMm,
        lead: nut.leadMm,
        C: nut.dynamicRatingN,
        C0: nut.staticRatingN,
        Kc: nut.rigidityNPerUm ?? (turns ? 2.8 * dp * turns : null),
        lengthMm: L === null ? 5 * d : series.shape === "doubleKeyway" ? 2 * L + (spacerMm ?? 0) : L,
        backlashMm: maker.backlash.find((row) => row.fromDiameterMm <= d && d <= row.toDiameterMm)?.backlashMm ?? null,
        isKeyed: series.shape === "keyway" || series.shape === "doubleKeyway",
        isDoubtful: nut.doubt !== null,
        series,
        maker,
      };
    })
    .sort((a, b) => a.d - b.d || a.lead - b.lead || a.C - b.C || (a.code < b.code ? -1 : 1));
}

export function preloadOf(axis, nut) {
  const percent = nut.series.preloadPercent > 0 ? (axis.preloadPercent ?? nut.series.preloadPercent) : 0;
  return { percent, forceN: (nut.C * percent) / 100, liftsAtN: (Math.sqrt(8) * nut.C * percent) / 100 };
}

export function isFreeOfBacklash(axis, motion, nut) {
  const { percent, liftsAtN } = preloadOf(axis, nut);
  return percent >= 2 && motion.maxForceN <= liftsAtN;
}

const cube = (value) => value * value * value;

const RELIABILITY = { 90: 1, 95: 0.63, 96: 0.53, 97: 0.44, 98: 0.33, 99: 0.21 };

/** Machine hours of a part whose tracks each take `loadOf(force)`. */
export function lifeH(axis, motion, nut, ratingN, ...tracks) {
  const wear = tracks.map((loadOf) => {
    const meanCube =
      motion.phases.reduce((total, { forceN, mm }) => total + cube(loadOf(forceN)) * mm, 0) / motion.cycleMm;
    return ((cube(motion.fw / ratingN) * meanCube) / 1e6) ** (10 / 9);
  });
  const cycles = (RELIABILITY[axis.reliabilityPercent] * sum(wear) ** -0.9 * nut.lead) / motion.cycleMm;
  return (cycles * motion.cycleS) / 3600 / (axis.screwDutyPercent / 100);
}

export function nutLifeH(axis, motion, nut) {
  const { forceN: preloadN, liftsAtN } = preloadOf(axis, nut);
  const flank = (side) => (forceN) => {
    const size = Math.abs(forceN);
    const loaded = size < liftsAtN ? preloadN * (1 + size / liftsAtN) ** 1.5 : size;
    return side * forceN >= 0 ? loaded : loaded - size;
  };
  return lifeH(axis, motion, nut, nut.C, flank(1), flank(-1));
}

export const neededSpanMm = (axis, nut) => axis.strokeMm + nut.lengthMm + 2 * (axis.overrunMm ?? 1.5 * nut.lead) + 20;

/** The span that is ordered. One that equals the stroke is shorthand. */
export const spanOf = (axis, nut) =>
  axis.bearingSpanMm > axis.strokeMm ? axis.bearingSpanMm : neededSpanMm(axis, nut);

/** DIN 6885: the depth of a shaft's keyway, by the largest diameter that takes it. */
// prettier-ignore
const KEYWAYS = [[8, 1.2], [10, 1.8], [12, 2.5], [17, 3], [22, 3.5], [30, 4], [44, 5], [50, 5.5], [58, 6], [65, 7], [75, 7.5], [85, 9]];

export function endsOf(axis, nut, unit) {
  const [near, far] = axis.mounting.split("-");
  const lengths = unit
    ? { fixed: unit.journalLengthMm, supported: unit.floatingLengthMm, free: 0 }
    : { fixed: 4 * nut.d, supported: nut.d, free: 0 };
  const seatMm = unit ? unit.couplingDiameterMm : Math.floor(0.9 * nut.dr * 2) / 2;
  const keywayMm =
    unit?.keyDepthMm ?? Math.min(seatMm / 4, KEYWAYS.find(([upToMm]) => seatMm <= upToMm)?.[1] ?? seatMm / 9);
  return {
    lengthMm: lengths[near] + lengths[far] + (unit?.couplingLengthMm ?? 0),
    seatMm,
    coreMm: seatMm - (axis.driveSeat === "keyway" ? keywayMm : 0),
  };
}
