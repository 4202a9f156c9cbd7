import { GRAVITY_M_PER_S2 } from "../quantities/units";
import type { Application } from "./application";
import type { DutyStep, RampedCycle } from "./cycle";
import type { Phase } from "./model";
import { motionTimeS, movingSegments } from "./motion";

export interface Loads {
  weightN: number;
  dragN: number;
  movingMassKg: number;
}

/** A duty table gives shares of time only; any period gives the same means. */
const DUTY_PERIOD_S = 100;

export function slopeDeg({ orientation, inclineDeg = 0 }: Application): number {
  return orientation === "vertical" ? 90 : orientation === "inclined" ? inclineDeg : 0;
}

/** The part of the mass and of every force that one of the axis's screws takes. */
export function perScrew(application: Application): Application {
  const { screwCount } = application;
  if (screwCount === 1) return application;
  const share = (value: number): number => value / screwCount;
  return {
    ...application,
    ...scaledWorkForces(application, 1 / screwCount),
    massKg: share(application.massKg),
    counterweightKg: share(application.counterweightKg),
    guideDragN: share(application.guideDragN),
  };
}

/** The process force, the cutting force and a duty table's forces, all so many times as large. */
export function scaledWorkForces(
  { cycle, processForceN }: Application,
  factor: number,
  round = (forceN: number): number => forceN,
): Partial<Application> {
  const scaled = (forceN: number): number => round(forceN * factor);
  return {
    ...(processForceN > 0 && { processForceN: scaled(processForceN) }),
    ...(cycle.kind === "machining" && { cycle: { ...cycle, cuttingForceN: scaled(cycle.cuttingForceN) } }),
    ...(cycle.kind === "duty" && {
      cycle: { ...cycle, steps: cycle.steps.map((step) => ({ ...step, forceN: scaled(step.forceN) })) },
    }),
  };
}

/**
 * W = m·g·sin θ less a hanging counterweight's weight, and R = μ·m·g·cos θ + guide drag. On a vertical axis
 * R takes the whole μ·m·g: OBR's rule (section 11), which stands for the moment that the load puts on the guides.
 */
export function axisLoads(application: Application): Loads {
  const { massKg, counterweightKg, frictionCoefficient, guideDragN, orientation } = application;
  const slopeRad = (slopeDeg(application) * Math.PI) / 180;
  const onGuides = orientation === "vertical" ? 1 : Math.cos(slopeRad);
  return {
    weightN: (massKg * Math.sin(slopeRad) - counterweightKg) * GRAVITY_M_PER_S2,
    dragN: frictionCoefficient * massKg * GRAVITY_M_PER_S2 * onGuides + guideDragN,
    movingMassKg: massKg + counterweightKg,
  };
}

function uniformPhase(leg: Phase["leg"], forceN: number, speedMmPerMin: number, timeS: number): Phase {
  return {
    leg,
    stage: null,
    startSpeedMmPerMin: speedMmPerMin,
    endSpeedMmPerMin: speedMmPerMin,
    accelerationMPerS2: 0,
    distanceMm: (Math.abs(speedMmPerMin) * timeS) / 60,
    timeS,
    steadyForceN: forceN,
    forceN,
  };
}

/** The force at constant speed, out and back: W ± R, with the process force against the working stroke. */
export function steadyForcesN(
  { processForceN, processDirection }: Application,
  { weightN, dragN }: Omit<Loads, "movingMassKg">,
): [number, number] {
  return processDirection === "back"
    ? [weightN + dragN, weightN - dragN - processForceN]
    : [weightN + dragN + processForceN, weightN - dragN];
}

/** F = W + R + process force (OBR). Where the way back is the harder one, as in a press, that counts. */
function steadyPhase(application: Application, loads: Loads): Phase {
  const { maxSpeedMmPerMin, strokeMm } = application;
  const [outN, backN] = steadyForcesN(application, loads);
  const timeS = (60 * strokeMm) / maxSpeedMmPerMin;
  return Math.abs(outN) >= Math.abs(backN)
    ? uniformPhase("steady", outN, maxSpeedMmPerMin, timeS)
    : uniformPhase("steady", backN, -maxSpeedMmPerMin, timeS);
}

/** A step names no direction, so it is taken to move against its force, which needs the most torque. */
function dutyPhase({ forceN, speedMmPerMin, timePercent }: DutyStep): Phase {
  const signedMmPerMin = forceN < 0 && speedMmPerMin > 0 ? -speedMmPerMin : speedMmPerMin;
  return uniformPhase("step", forceN, signedMmPerMin, (DUTY_PERIOD_S * timePercent) / 100);
}

/** F = W ± R + m·a, plus the process force over the working stroke and the cutting force in the feed. At rest F = W. */
function rampedPhases(cycle: RampedCycle, application: Application, loads: Loads): Phase[] {
  const { weightN, movingMassKg } = loads;
  const [outN, backN] = steadyForcesN(application, loads);
  const phases = movingSegments(cycle, application, application.processDirection).map((segment): Phase => {
    const { leg, stage, startSpeedMmPerMin, endSpeedMmPerMin, accelerationMPerS2, distanceMm, timeS } = segment;
    const cuttingN = cycle.kind === "machining" && leg === "feed" ? cycle.cuttingForceN : 0;
    const steadyForceN = startSpeedMmPerMin + endSpeedMmPerMin < 0 ? backN - cuttingN : outN + cuttingN;
    const forceN = steadyForceN + movingMassKg * accelerationMPerS2;
    return {
      leg,
      stage,
      startSpeedMmPerMin,
      endSpeedMmPerMin,
      accelerationMPerS2,
      distanceMm,
      timeS,
      steadyForceN,
      forceN,
    };
  });
  const restS = cycle.cyclesPerMin === undefined ? (cycle.dwellS ?? 0) : 60 / cycle.cyclesPerMin - motionTimeS(phases);
  if (restS > 0) phases.push(uniformPhase("rest", weightN, 0, restS));
  return phases;
}

/** Every kind of cycle as one list, which is all that the rest of the method reads. */
export function cyclePhases(application: Application, loads: Loads): Phase[] {
  const { cycle } = application;
  if (cycle.kind === "steady") return [steadyPhase(application, loads)];
  return cycle.kind === "duty" ? cycle.steps.map(dutyPhase) : rampedPhases(cycle, application, loads);
}

/** Signed: the speed at the phase's faster end. */
export function peakSpeedMmPerMin({ startSpeedMmPerMin, endSpeedMmPerMin }: Phase): number {
  return startSpeedMmPerMin || endSpeedMmPerMin;
}

/** The largest size that a quantity takes over the phases. */
export function largest<T>(phases: readonly T[], quantity: (phase: T) => number): number {
  let size = 0;
  for (const phase of phases) size = Math.max(size, Math.abs(quantity(phase)));
  return size;
}
