import { accuracyFigures } from "./accuracy";
import { assess } from "./assess";
import type { Axis } from "./axis";
import { axisWarnings } from "./axis-warnings";
import { driveOf, trapezoidalFigures } from "./drive";
import { assemble } from "./lengths";
import { outwardFlankN } from "./life";
import { METHOD_VERSION, type Report, type Screw } from "./model";
import { motorFigures } from "./motor";
import { nutWarnings } from "./nut-warnings";
import { supportFigures } from "./supports";

/** The one report that pages, PDFs and the API all show. */
export function evaluate(axis: Axis, screw: Screw): Report {
  const assessment = assess(axis, screw);
  const { verdict, checks, layout, shaft, life } = assessment;
  const drive = driveOf(axis, screw, life.preloadN, layout.overallLengthMm);
  return {
    methodVersion: METHOD_VERSION,
    verdict,
    checks,
    warnings: [...nutWarnings(axis, screw, assessment), ...axisWarnings(axis, drive.figures.brakeTorqueNm)],
    figures: {
      ...axis.figures,
      ...life,
      ...shaft,
      ...drive.figures,
      ...trapezoidalFigures(axis, screw),
      ...motorFigures(axis.application, screw.leadMm, shaft, drive.figures),
      ...accuracyFigures(axis, screw, shaft, life),
      ...supportFigures(axis, screw, layout.supportUnit),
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
