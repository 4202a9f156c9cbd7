// This folder is a second model of the axis, written from docs/method.md. It must import nothing from lib/sizing.

export const G = 9.80665;

export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** The loads of one screw. */
export function loadsOf(axis) {
  const angle = ({ horizontal: 0, vertical: 90, inclined: axis.inclineDeg }[axis.orientation] * Math.PI) / 180;
  const onGuides = axis.orientation === "vertical" ? 1 : Math.cos(angle);
  return {
    across: axis.orientation === "vertical" ? 0 : Math.cos(angle),
    massKg: (axis.massKg + axis.counterweightKg) / axis.screwCount,
    weightN: ((axis.massKg * Math.sin(angle) - axis.counterweightKg) * G) / axis.screwCount,
    dragN: (axis.frictionCoefficient * axis.massKg * G * onGuides + axis.guideDragN) / axis.screwCount,
  };
}

/** In mm/s². */
function rateOf(cycle, ramp, speed) {
  if (cycle[`${ramp}TimeS`]) return speed / cycle[`${ramp}TimeS`];
  if (cycle[`${ramp}DistanceMm`]) return speed ** 2 / (2 * cycle[`${ramp}DistanceMm`]);
  return cycle[`${ramp}MPerS2`] * 1000;
}

/** From rest to rest, as stretches of [first speed, last speed, seconds]. */
function travel(cycle, topSpeed, lengthMm, speed = topSpeed) {
  if (lengthMm <= 0) return [];
  const up = rateOf(cycle, "accel", topSpeed);
  const down = rateOf(cycle, "decel", topSpeed);
  const peak = Math.min(speed, Math.sqrt((2 * lengthMm) / (1 / up + 1 / down)));
  const runMm = lengthMm - peak ** 2 / (2 * up) - peak ** 2 / (2 * down);
  return [
    [0, peak, peak / up],
    [peak, peak, runMm / peak],
    [peak, 0, peak / down],
  ].filter(([, , seconds]) => seconds > 1e-12);
}

/** Speeds are in mm/s and unsigned; `way` is 1 outwards, −1 back and 0 at rest. */
function stretchesOf(axis, { weightN, dragN }) {
  const { cycle, screwCount, strokeMm } = axis;
  const top = axis.maxSpeedMmPerMin / 60;
  const work = axis.processDirection === "back" ? -1 : 1;
  const moving = (way, [from, to, seconds], cuttingN = 0) => {
    const resistanceN = dragN + (way === work ? axis.processForceN + cuttingN : 0) / screwCount;
    return { way, from, to, seconds, steadyN: weightN + way * resistanceN };
  };
  if (cycle.kind === "duty")
    return cycle.steps.map(({ forceN, speedMmPerMin, timePercent }) => ({
      way: speedMmPerMin === 0 ? 0 : forceN < 0 ? -1 : 1,
      from: speedMmPerMin / 60,
      to: speedMmPerMin / 60,
      seconds: timePercent,
      steadyN: forceN / screwCount,
    }));
  if (cycle.kind === "steady") return [moving(1, [top, top, 1]), moving(-1, [top, top, 1])];
  const feedMm = cycle.feedLengthMm ?? 0;
  const feed = cycle.feedSpeedMmPerMin / 60;
  const stretches = [
    ...travel(cycle, top, strokeMm - feedMm).map((stretch) => moving(work, stretch)),
    ...travel(cycle, top, feedMm, feed).map((stretch) => moving(work, stretch, cycle.cuttingForceN)),
    ...travel(cycle, top, strokeMm).map((stretch) => moving(-work, stretch)),
  ];
  const restS = cycle.cyclesPerMin ? 60 / cycle.cyclesPerMin - sum(stretches.map((s) => s.seconds)) : cycle.dwellS;
  return restS > 0 ? [...stretches, { way: 0, from: 0, to: 0, seconds: restS, steadyN: weightN }] : stretches;
}

/** All that does not depend on the nut. */
export function motionOf(axis) {
  const loads = loadsOf(axis);
  const both = stretchesOf(axis, loads).map(({ way, from, to, seconds, steadyN }) => {
    const rate = (way * (to - from)) / seconds / 1000;
    return {
      way,
      from,
      to,
      seconds,
      steadyN,
      rate,
      mm: ((from + to) / 2) * seconds,
      forceN: steadyN + loads.massKg * rate,
    };
  });
  const harder = Math.abs(both.at(-1).forceN) > Math.abs(both[0].forceN) ? 1 : 0;
  const phases = axis.cycle.kind === "steady" ? [both[harder]] : both;
  const hasRamps = axis.cycle.kind === "move" || axis.cycle.kind === "machining";
  const mmPerMin = hasRamps
    ? Math.min(axis.maxSpeedMmPerMin, Math.max(...phases.map(({ to }) => to * 60)))
    : axis.maxSpeedMmPerMin;
  const reached = Number(mmPerMin.toPrecision(12));
  return {
    across: loads.across,
    massKg: loads.massKg,
    phases,
    hasRamps,
    reverses: both.some(({ forceN }) => forceN > 0) && both.some(({ forceN }) => forceN < 0),
    mmPerMin,
    fw: axis.operationFactor ?? (reached < 15_000 ? 1.2 : reached <= 60_000 ? 1.5 : 3),
    maxForceN: Math.max(Math.abs(loads.weightN), ...phases.map(({ forceN }) => Math.abs(forceN))),
    cycleMm: sum(phases.map(({ mm }) => mm)),
    cycleS: sum(phases.map(({ seconds }) => seconds)),
  };
}
