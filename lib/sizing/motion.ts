import type { RampedCycle, Travel } from "./cycle";

export type Leg = "out" | "approach" | "feed" | "back";
export type Stage = "accelerate" | "run" | "brake";

/** A stretch of constant acceleration. Speeds and acceleration are signed: outwards, or up, is positive. */
interface Segment {
  leg: Leg;
  stage: Stage;
  startSpeedMmPerMin: number;
  endSpeedMmPerMin: number;
  accelerationMPerS2: number;
  distanceMm: number;
  timeS: number;
}

interface Ramps {
  accelMmPerS2: number;
  decelMmPerS2: number;
}

/** a = v / t, or a = v² / 2s, for a ramp between rest and top speed. */
function rampMmPerS2(speedMmPerS: number, timeS?: number, givenMPerS2?: number, distanceMm?: number): number {
  if (timeS !== undefined) return speedMmPerS / timeS;
  if (distanceMm !== undefined) return speedMmPerS ** 2 / (2 * distanceMm);
  if (givenMPerS2 !== undefined) return givenMPerS2 * 1000;
  throw new Error("A ramp needs a time, an acceleration or a distance");
}

/**
 * From rest to rest. Where the ramps do not fit, the accelerations stay and the profile is a triangle
 * that peaks at v = √(2·s / (1/a₁ + 1/a₂)).
 */
function legSegments(leg: Leg, sign: number, lengthMm: number, askedMmPerMin: number, ramps: Ramps): Segment[] {
  const { accelMmPerS2, decelMmPerS2 } = ramps;
  const peakMmPerMin = 60 * Math.sqrt((2 * lengthMm) / (1 / accelMmPerS2 + 1 / decelMmPerS2));
  // Ramps that fill the leg exactly reach the asked speed, whatever the square root's last digit says.
  const topMmPerMin = peakMmPerMin < askedMmPerMin * (1 - 1e-12) ? peakMmPerMin : askedMmPerMin;
  const topMmPerS = topMmPerMin / 60;
  const ramp = (stage: Stage, rateMmPerS2: number): Segment => ({
    leg,
    stage,
    startSpeedMmPerMin: stage === "brake" ? sign * topMmPerMin : 0,
    endSpeedMmPerMin: stage === "brake" ? 0 : sign * topMmPerMin,
    accelerationMPerS2: ((stage === "brake" ? -sign : sign) * rateMmPerS2) / 1000,
    distanceMm: topMmPerS ** 2 / (2 * rateMmPerS2),
    timeS: topMmPerS / rateMmPerS2,
  });
  const start = ramp("accelerate", accelMmPerS2);
  const stop = ramp("brake", decelMmPerS2);
  const runMm = lengthMm - start.distanceMm - stop.distanceMm;
  if (runMm < lengthMm * 1e-9) return [start, stop];
  const run: Segment = {
    leg,
    stage: "run",
    startSpeedMmPerMin: sign * topMmPerMin,
    endSpeedMmPerMin: sign * topMmPerMin,
    accelerationMPerS2: 0,
    distanceMm: runMm,
    timeS: runMm / topMmPerS,
  };
  return [start, run, stop];
}

/** Out and back over the stroke. A machining cycle works in two legs: a rapid approach, then the feed. */
export function movingSegments(
  cycle: RampedCycle,
  { strokeMm, maxSpeedMmPerMin }: Travel,
  works: "out" | "back" = "out",
): Segment[] {
  const speedMmPerS = maxSpeedMmPerMin / 60;
  const ramps: Ramps = {
    accelMmPerS2: rampMmPerS2(speedMmPerS, cycle.accelTimeS, cycle.accelMPerS2, cycle.accelDistanceMm),
    decelMmPerS2: rampMmPerS2(speedMmPerS, cycle.decelTimeS, cycle.decelMPerS2, cycle.decelDistanceMm),
  };
  const rapid = (leg: "out" | "back"): Segment[] =>
    legSegments(leg, leg === "out" ? 1 : -1, strokeMm, maxSpeedMmPerMin, ramps);
  if (cycle.kind === "move") return [...rapid("out"), ...rapid("back")];
  const sign = works === "out" ? 1 : -1;
  const approachMm = strokeMm - cycle.feedLengthMm;
  const work = [
    ...(approachMm > 0 ? legSegments("approach", sign, approachMm, maxSpeedMmPerMin, ramps) : []),
    ...legSegments("feed", sign, cycle.feedLengthMm, cycle.feedSpeedMmPerMin, ramps),
  ];
  return works === "out" ? [...work, ...rapid("back")] : [...rapid("out"), ...work];
}

export function motionTimeS(segments: readonly { timeS: number }[]): number {
  return segments.reduce((sum, { timeS }) => sum + timeS, 0);
}
