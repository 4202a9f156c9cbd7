import { assess } from "./assess";
import type { Axis } from "./axis";
import { axisWarnings } from "./axis-warnings";
import { toleratedRiseC } from "./bearing";
import { trapezoidalFigures } from "./drive";
import { seatDiameterMm } from "./ends";
import { assemble } from "./lengths";
import { outwardFlankN } from "./life";
import { METHOD_VERSION, type Report, type Screw } from "./model";
import { curveFigures } from "./motor";
import { nutWarnings } from "./nut-warnings";
import { questionOf } from "./questions";
import { allowedSagMm, sagMm } from "./sag";

/** The one report that pages, PDFs and the API all show. */
export function evaluate(axis: Axis, screw: Screw): Report {
  const assessment = assess(axis, screw);
  const { verdict, checks, trial, printed } = assessment;
  const { application, layout, life, drive } = printed;
  return {
    methodVersion: METHOD_VERSION,
    verdict,
    checks,
    question: questionOf(assessment),
    warnings: [...nutWarnings(assessment), ...axisWarnings(axis, drive.figures.brakeTorqueNm)],
    figures: {
      ...axis.figures,
      ...life,
      ...printed.shaft,
      ...drive.figures,
      ...trapezoidalFigures(axis, screw),
      ...printed.motor,
      ...printed.accuracy,
      // No catalog prints these, so they are those of what is ordered.
      ...trial.support,
      toleratedRiseC: toleratedRiseC(axis, screw, trial.layout.spanMm, trial.bearing),
      sagMm: sagMm(application, screw, layout.spanMm),
      allowedSagMm: allowedSagMm(application, layout.spanMm),
      seatDiameterMm: seatDiameterMm(application, layout),
      motorCurveRpm: curveFigures(printed)?.rpm ?? null,
    },
    phases: axis.phases.map((phase) => {
      const outwardN = outwardFlankN(phase.forceN, life.preloadN);
      return {
        ...phase,
        flankLoadsN: [outwardN, outwardN - phase.forceN],
        steadyTorqueNm: drive.steadyTorqueNm(phase),
        torqueNm: drive.phaseTorqueNm(phase),
      };
    }),
    screw,
    assembly: assemble(application, screw, trial.layout),
  };
}
