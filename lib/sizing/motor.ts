import type { Application } from "./application";
import { radiusMm } from "./drive";
import type { DriveFigures, MotorFigures, ShaftFigures } from "./figures";

/** The drive formula read backwards: F = (T·i·ηi − Tp)·η / r, at constant speed. */
function thrustN(motorNm: number | undefined, application: Application, leadMm: number, dragNm: number): number | null {
  if (motorNm === undefined) return null;
  const screwNm = motorNm * application.gearRatio * application.gearEfficiency - dragNm;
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
  const reflectedInertiaKgMm2 = drive.loadInertiaKgMm2 / gearRatio ** 2;
  const inertiaRatio = reflectedInertiaKgMm2 / motorInertiaKgMm2;
  const bucklingN = application.alwaysInTension ? Infinity : shaft.allowedBucklingN;
  return {
    motorRpm: shaft.maxRpm * gearRatio,
    motorBrakeTorqueNm: drive.brakeTorqueNm / gearRatio,
    reflectedInertiaKgMm2,
    inertiaRatio: Number.isFinite(inertiaRatio) ? inertiaRatio : null,
    travelPerStepUm: motorStepsPerRev === undefined ? null : (1000 * leadMm) / (gearRatio * motorStepsPerRev),
    motorSpeedMmPerMin: (application.motorMaxRpm * leadMm) / gearRatio,
    motorRatedThrustN: thrustN(application.motorRatedTorqueNm, application, leadMm, drive.preloadTorqueNm),
    motorPeakThrustN: thrustN(application.motorPeakTorqueNm, application, leadMm, drive.preloadTorqueNm),
    screwSpeedLimitMmPerMin: Math.min(shaft.allowedRpm, shaft.dnLimitRpm) * leadMm,
    screwThrustLimitN: Math.min(shaft.allowedStaticN, shaft.allowedStressN, bucklingN),
  };
}
