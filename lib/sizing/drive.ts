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
  const squaredMm2 = diameterMm * diameterMm;
  return (Math.PI * squaredMm2 * squaredMm2 * lengthMm * STEEL_DENSITY_KG_PER_M3 * 1e-9) / 32;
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

/** The torques of one screw on one axis. A ranking asks every nut that passes for its peaks, and none for `figures`. */
export class Drive {
  readonly screwPeakTorqueNm: number;
  /** At the motor, like the next. */
  readonly peakTorqueNm: number;
  readonly rmsTorqueNm: number;
  private readonly dragNm: number;
  private readonly shaftKgMm2: number;
  private readonly loadKgMm2: number;
  #figures?: DriveFigures & PeakFigures;

  constructor(
    private readonly axis: Axis,
    private readonly screw: Screw,
    preloadN: number,
    overallLengthMm: number,
  ) {
    const { application, figures, phases } = axis;
    this.dragNm = preloadTorqueNm(screw, preloadN);
    this.shaftKgMm2 = shaftInertiaKgMm2(screw, overallLengthMm);
    this.loadKgMm2 =
      this.shaftKgMm2 + figures.movingMassKg * radiusMm(screw.leadMm) ** 2 + application.couplingInertiaKgMm2;

    let screwPeakNm = 0;
    let peakNm = 0;
    let squaresNm2S = 0;
    for (const phase of phases) {
      const atScrewNm = this.atScrewNm(phase);
      const motorNm = this.atMotorNm(phase, atScrewNm);
      screwPeakNm = Math.max(screwPeakNm, Math.abs(atScrewNm));
      peakNm = Math.max(peakNm, Math.abs(motorNm));
      squaresNm2S += motorNm * motorNm * phase.timeS;
    }
    this.screwPeakTorqueNm = screwPeakNm;
    this.peakTorqueNm = peakNm;
    this.rmsTorqueNm = Math.sqrt(squaresNm2S / figures.cycleTimeS);
  }

  /** F·r·η′: what a force turns the screw with. */
  private backDriveNm(forceN: number): number {
    return idealTorqueNm(forceN, this.screw.leadMm) * this.axis.application.backEfficiency;
  }

  /** In motion, F·r / η plus the preload's drag against it; over η also when lowering, as THK does. */
  steadyTorqueNm(phase: Phase): number {
    if (!isMoving(phase)) return this.backDriveNm(phase.steadyForceN);
    const idealNm = idealTorqueNm(phase.steadyForceN, this.screw.leadMm);
    return idealNm / this.axis.application.efficiency + Math.sign(peakSpeedMmPerMin(phase)) * this.dragNm;
  }

  /** α = a / r. */
  private nmPerKgMm2(phase: Phase): number {
    return phase.accelerationMPerS2 / radiusMm(this.screw.leadMm) / 1000;
  }

  /** T + J·α. */
  private atScrewNm(phase: Phase): number {
    return this.steadyTorqueNm(phase) + this.loadKgMm2 * this.nmPerKgMm2(phase);
  }

  /** For z screws: z·(T + J·α) / (i·ηi) + Jm·i·α. At rest the transmission's losses get no credit. */
  private atMotorNm(phase: Phase, atScrewNm: number): number {
    const { application } = this.axis;
    const { gearRatio, gearEfficiency, motorInertiaKgMm2 } = application;
    const allNm = screwsPerMotor(application) * atScrewNm;
    if (!isMoving(phase)) return allNm / gearRatio;
    return allNm / (gearRatio * gearEfficiency) + motorInertiaKgMm2 * gearRatio * this.nmPerKgMm2(phase);
  }

  /** At the motor. */
  phaseTorqueNm(phase: Phase): number {
    return this.atMotorNm(phase, this.atScrewNm(phase));
  }

  get figures(): DriveFigures & PeakFigures {
    if (this.#figures) return this.#figures;
    const { axis, screw } = this;
    const { application, phases } = axis;
    const { gearRatio, gearEfficiency } = application;
    const { leadMm } = screw;
    const moving = phases.filter(isMoving);
    const driveTorqueNm = largest(moving, (phase) => this.steadyTorqueNm(phase));
    return (this.#figures = {
      leadAngleDeg: (Math.atan(leadSlope(screw)) * 180) / Math.PI,
      preloadTorqueNm: this.dragNm,
      driveTorqueNm,
      backDriveTorqueNm: this.backDriveNm(largest(phases, (phase) => phase.steadyForceN)),
      brakeTorqueNm: idealTorqueNm(Math.abs(axis.figures.weightN), leadMm),
      powerKw: largest(moving, (phase) => powerKw(this.steadyTorqueNm(phase), phase, leadMm)),
      shaftInertiaKgMm2: this.shaftKgMm2,
      loadInertiaKgMm2: this.loadKgMm2,
      motorDriveTorqueNm: (screwsPerMotor(application) * driveTorqueNm) / (gearRatio * gearEfficiency),
      peakTorqueNm: this.peakTorqueNm,
      rmsTorqueNm: this.rmsTorqueNm,
      screwPeakTorqueNm: this.screwPeakTorqueNm,
      peakPowerKw: largest(phases, (phase) => powerKw(this.phaseTorqueNm(phase), phase, leadMm) * gearRatio),
    });
  }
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
