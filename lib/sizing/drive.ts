import type { Application } from "./application";
import type { Axis } from "./axis";
import type { DriveFigures, PeakFigures, TrapezoidalFigures } from "./figures";
import type { Phase, Screw } from "./model";
import { largest, peakSpeedMmPerMin } from "./phases";
import { STEEL_DENSITY_KG_PER_M3 } from "./shaft";

/** Friction between a steel trapezoidal screw and its nut. */
export const SLIDING_FRICTION = 0.2;

/** r = p / 2π: travel per radian. */
export function radiusMm(leadMm: number): number {
  return leadMm / (2 * Math.PI);
}

/** F·r: the torque that balances a force in a screw without losses. */
export function idealTorqueNm(forceN: number, leadMm: number): number {
  return (forceN * radiusMm(leadMm)) / 1000;
}

/** tan λ = p / (π·dp). */
function leadSlope({ leadMm, pitchDiameterMm }: Screw): number {
  return leadMm / (Math.PI * pitchDiameterMm);
}

/** Tp = 0.05·(tan λ)^(−0.5)·Fp·r (THK). */
function preloadTorqueNm(screw: Screw, preloadN: number): number {
  return (0.05 / Math.sqrt(leadSlope(screw))) * idealTorqueNm(preloadN, screw.leadMm);
}

/** J = π·D⁴·length·ρ / 32, of a bar whose diameter lies halfway between the root's and the nominal. */
function shaftInertiaKgMm2({ nominalDiameterMm, rootDiameterMm }: Screw, lengthMm: number): number {
  const diameterMm = (nominalDiameterMm + rootDiameterMm) / 2;
  return (Math.PI * diameterMm ** 4 * lengthMm * STEEL_DENSITY_KG_PER_M3 * 1e-9) / 32;
}

/** P = T·n / 9550 (Bressane). */
function powerKw(torqueNm: number, phase: Phase, leadMm: number): number {
  return (torqueNm * peakSpeedMmPerMin(phase)) / leadMm / 9550;
}

function isMoving(phase: Phase): boolean {
  return peakSpeedMmPerMin(phase) !== 0;
}

export function screwsPerMotor({ screwCount, motorPerScrew }: Application): number {
  return motorPerScrew ? 1 : screwCount;
}

export interface Drive {
  figures: DriveFigures & PeakFigures;
  steadyTorqueNm: (phase: Phase) => number;
  phaseTorqueNm: (phase: Phase) => number;
}

export function driveOf(axis: Axis, screw: Screw, preloadN: number, overallLengthMm: number): Drive {
  const { application, phases } = axis;
  const { efficiency, backEfficiency, gearRatio, gearEfficiency, motorInertiaKgMm2 } = application;
  const { weightN, movingMassKg, cycleTimeS } = axis.figures;
  const { leadMm } = screw;
  const dragNm = preloadTorqueNm(screw, preloadN);
  const shaftKgMm2 = shaftInertiaKgMm2(screw, overallLengthMm);
  const loadKgMm2 = shaftKgMm2 + movingMassKg * radiusMm(leadMm) ** 2 + application.couplingInertiaKgMm2;

  /** F·r·η′: what a force turns the screw with. */
  const backDriveNm = (forceN: number): number => idealTorqueNm(forceN, leadMm) * backEfficiency;
  /** In motion, F·r / η plus the preload's drag against it; over η also when lowering, as THK does. */
  const steadyNm = (phase: Phase): number =>
    isMoving(phase)
      ? idealTorqueNm(phase.steadyForceN, leadMm) / efficiency + Math.sign(peakSpeedMmPerMin(phase)) * dragNm
      : backDriveNm(phase.steadyForceN);
  /** At the screw: T + J·α, with α = a / r. */
  const nmPerKgMm2 = (phase: Phase): number => phase.accelerationMPerS2 / radiusMm(leadMm) / 1000;
  const screwNm = (phase: Phase): number => steadyNm(phase) + loadKgMm2 * nmPerKgMm2(phase);
  /** At the motor, for z screws: z·(T + J·α) / (i·ηi) + Jm·i·α. At rest the transmission's losses get no credit. */
  const screws = screwsPerMotor(application);
  const atMotorNm = (phase: Phase, torqueNm: number): number =>
    isMoving(phase)
      ? (screws * torqueNm) / (gearRatio * gearEfficiency) + motorInertiaKgMm2 * gearRatio * nmPerKgMm2(phase)
      : (screws * torqueNm) / gearRatio;

  // One pass, since the ranking asks this of every nut that passes.
  let driveTorqueNm = 0;
  let steadyKw = 0;
  let screwPeakTorqueNm = 0;
  let peakTorqueNm = 0;
  let peakPowerKw = 0;
  let squaresNm2S = 0;
  for (const phase of phases) {
    const atScrewNm = screwNm(phase);
    const motorNm = Math.abs(atMotorNm(phase, atScrewNm));
    screwPeakTorqueNm = Math.max(screwPeakTorqueNm, Math.abs(atScrewNm));
    peakTorqueNm = Math.max(peakTorqueNm, motorNm);
    peakPowerKw = Math.max(peakPowerKw, Math.abs(powerKw(motorNm, phase, leadMm)) * gearRatio);
    squaresNm2S += motorNm * motorNm * phase.timeS;
    if (!isMoving(phase)) continue;
    const runningNm = steadyNm(phase);
    driveTorqueNm = Math.max(driveTorqueNm, Math.abs(runningNm));
    steadyKw = Math.max(steadyKw, Math.abs(powerKw(runningNm, phase, leadMm)));
  }
  const largestForceN = largest(phases, (phase) => phase.steadyForceN);
  return {
    steadyTorqueNm: steadyNm,
    phaseTorqueNm: (phase) => atMotorNm(phase, screwNm(phase)),
    figures: {
      leadAngleDeg: (Math.atan(leadSlope(screw)) * 180) / Math.PI,
      preloadTorqueNm: dragNm,
      driveTorqueNm,
      backDriveTorqueNm: backDriveNm(largestForceN),
      brakeTorqueNm: idealTorqueNm(Math.abs(weightN), leadMm),
      powerKw: steadyKw,
      shaftInertiaKgMm2: shaftKgMm2,
      loadInertiaKgMm2: loadKgMm2,
      motorDriveTorqueNm: (screws * driveTorqueNm) / (gearRatio * gearEfficiency),
      peakTorqueNm,
      rmsTorqueNm: Math.sqrt(squaresNm2S / cycleTimeS),
      screwPeakTorqueNm,
      peakPowerKw,
    },
  };
}

/** η = tan λ / tan(λ + atan μ). Such a screw holds its load when λ ≤ atan μ. */
export function trapezoidalFigures({ phases }: Axis, screw: Screw): TrapezoidalFigures {
  const slope = leadSlope(screw);
  // Past λ + atan μ = 90° the screw jams; the floor keeps the torque of so steep a thread a number.
  const efficiency = Math.max(0.01, (slope * (1 - slope * SLIDING_FRICTION)) / (slope + SLIDING_FRICTION));
  const torqueNm = (phase: Phase): number => idealTorqueNm(phase.steadyForceN, screw.leadMm) / efficiency;
  const moving = phases.filter(isMoving);
  return {
    trapezoidalEfficiency: efficiency,
    trapezoidalTorqueNm: largest(moving, torqueNm),
    trapezoidalPowerKw: largest(moving, (phase) => powerKw(torqueNm(phase), phase, screw.leadMm)),
    trapezoidalSelfLocking: slope <= SLIDING_FRICTION,
  };
}
