import { assess } from "./assess";
import type { Axis } from "./axis";
import { axisWarnings } from "./axis-warnings";
import { trapezoidalFigures } from "./drive";
import { assemble } from "./lengths";
import { outwardFlankN } from "./life";
import { METHOD_VERSION, type Report, type Screw } from "./model";
import { nutWarnings } from "./nut-warnings";

/** The one report that pages, PDFs and the API all show. */
export function evaluate(axis: Axis, screw: Screw): Report {
  const assessment = assess(axis, screw);
  const { verdict, checks, trial } = assessment;
  const { layout, shaft, life, drive } = trial;
  return {
    methodVersion: METHOD_VERSION,
    verdict,
    checks,
    warnings: [...nutWarnings(assessment), ...axisWarnings(axis, drive.figures.brakeTorqueNm)],
    figures: {
      ...axis.figures,
      ...life,
      ...shaft,
      ...drive.figures,
      ...trapezoidalFigures(axis, screw),
      ...trial.motor,
      ...trial.accuracy,
      ...trial.support,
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
    assembly: assemble(axis, screw, layout),
  };
}
