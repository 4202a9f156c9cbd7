import type { Application } from "./application";
import { idealTorqueNm, radiusMm, screwsPerMotor } from "./drive";
import type { DriveFigures, MotorFigures, ShaftFigures } from "./figures";
import { torqueAtNm, weakestRpm } from "./motor-curve";
import { roundedDown } from "./rounding";
import type { Trial } from "./trial";

/** The drive formula read backwards: F = (T·i·ηi / z − Tp)·η / r on each of z screws, at constant speed. */
function thrustN(motorNm: number | undefined, application: Application, leadMm: number, dragNm: number): number | null {
  if (motorNm === undefined) return null;
  const screwNm = (motorNm * application.gearRatio * application.gearEfficiency) / screwsPerMotor(application) - dragNm;
  return (Math.max(0, screwNm) * application.efficiency * 1000) / radiusMm(leadMm);
}

/** The screw as the motor sees it through a ratio i, in motor turns per screw turn; inertia goes with 1 / i². */
export function motorFigures(
  application: Application,
  leadMm: number,
  shaft: ShaftFigures,
  drive: DriveFigures,
): MotorFigures {
  const { gearRatio, motorInertiaKgMm2, motorStepsPerRev } = application;
  const screws = screwsPerMotor(application);
  const reflectedInertiaKgMm2 = (screws * drive.loadInertiaKgMm2) / gearRatio ** 2;
  const inertiaRatio = reflectedInertiaKgMm2 / motorInertiaKgMm2;
  const bucklingN = application.alwaysInTension ? Infinity : shaft.allowedBucklingN;
  return {
    motorRpm: shaft.maxRpm * gearRatio,
    motorBrakeTorqueNm: (screws * drive.brakeTorqueNm) / gearRatio,
    reflectedInertiaKgMm2,
    inertiaRatio: Number.isFinite(inertiaRatio) ? inertiaRatio : null,
    travelPerStepUm: motorStepsPerRev === undefined ? null : (1000 * leadMm) / (gearRatio * motorStepsPerRev),
    motorSpeedMmPerMin: (application.motorMaxRpm * leadMm) / gearRatio,
    motorRatedThrustN: thrustN(application.motorRatedTorqueNm, application, leadMm, drive.preloadTorqueNm),
    motorPeakThrustN: thrustN(application.motorPeakTorqueNm, application, leadMm, drive.preloadTorqueNm),
    screwSpeedLimitMmPerMin: Math.min(shaft.allowedRpm, shaft.dnLimitRpm) * leadMm,
    screwThrustLimitN: Math.min(shaft.allowedStaticN ?? Infinity, shaft.allowedStressN, bucklingN),
  };
}

export function torqueMarginOf({ motorTorqueMargin, motorType }: Application): number {
  return motorTorqueMargin ?? (motorType === "stepper" ? 1.5 : 1);
}

/** The point of the cycle at which the motor has least to spare. Undefined without a curve. */
export function curveFigures(trial: Trial): { rpm: number; neededNm: number; allowedNm: number } | undefined {
  const { axis, application, screw } = trial;
  const { motorCurve, gearRatio } = application;
  if (!motorCurve) return undefined;
  const rpmAt = (speedMmPerMin: number): number => (Math.abs(speedMmPerMin) * gearRatio) / screw.leadMm;
  const points = axis.phases.map((phase) => {
    const ends = [rpmAt(phase.startSpeedMmPerMin), rpmAt(phase.endSpeedMmPerMin)];
    const rpm = weakestRpm(motorCurve, Math.min(...ends), Math.max(...ends));
    return {
      rpm,
      neededNm: Math.abs(trial.drive.phaseTorqueNm(phase)),
      allowedNm: torqueAtNm(motorCurve, rpm) / torqueMarginOf(application),
    };
  });
  const used = ({ neededNm, allowedNm }: (typeof points)[number]): number => neededNm && neededNm / allowedNm;
  return points.reduce((worst, point) => (used(point) > used(worst) ? point : worst));
}

/** In a jam all of the motor's torque may go to one screw. Undefined where that cannot buckle or dent it. */
export function jamOverload(trial: Trial): { thrustN: number; torqueLimitNm: number; needsSlip?: true } | undefined {
  const { application, screw } = trial;
  const {
    motorPeakTorqueNm = 0,
    motorRatedTorqueNm = 0,
    motorCurve = [],
    gearRatio,
    gearEfficiency,
    efficiency,
  } = application;
  const mostNm = Math.max(motorPeakTorqueNm, motorRatedTorqueNm, ...motorCurve.map(({ torqueNm }) => torqueNm));
  if (mostNm === 0) return undefined;
  const { preloadTorqueNm, peakTorqueNm } = trial.drive.figures;
  const limitN = trial.motor.screwThrustLimitN;
  const jamN = thrustN(mostNm, { ...application, motorPerScrew: true }, screw.leadMm, preloadTorqueNm) ?? 0;
  if (jamN <= limitN) return undefined;
  const motorNmFor = (forceN: number): number =>
    roundedDown((idealTorqueNm(forceN, screw.leadMm) / efficiency + preloadTorqueNm) / (gearRatio * gearEfficiency));
  // The limit also spares the bearing, where the axis can still work within that.
  const limitsNm = [Math.min(limitN, trial.bearing.loadLimitN ?? limitN), limitN].map(motorNmFor);
  const torqueLimitNm = limitsNm.find((limitNm) => limitNm >= peakTorqueNm);
  return torqueLimitNm
    ? { thrustN: jamN, torqueLimitNm }
    : { thrustN: jamN, torqueLimitNm: motorNmFor(limitN), needsSlip: true };
}
