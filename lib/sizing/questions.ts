import { type Application, isValidChange } from "./application";
import type { Assessment } from "./assess";
import { CHECKS } from "./checks";
import { forcesMovedIntoTable, isUnsaid, lostCheck, NO_FORCES_BESIDE, USUAL_RAMPS, weightAdded } from "./checks/unsaid";
import { extraLengthMm } from "./lengths";
import { LIMITS } from "./limits";
import type { Question } from "./model";
import { ownBearingFor } from "./own-bearing";
import type { QuestionId } from "./questions.texts";
import { allowedSagMm, sagMm } from "./sag";
import type { Trial } from "./trial";

interface QuestionEntry {
  /** The fields that answer it, by their names in a link. */
  inputs: string[];
  /** Answers that take one click. */
  answers?: (trial: Trial) => Partial<Application>[];
}

function fewestSteadyRests({ application, screw, layout }: Trial): Partial<Application>[] {
  for (let steadyRests = application.steadyRests + 1; steadyRests <= LIMITS.steadyRests.max; steadyRests++) {
    const rested = { ...application, steadyRests };
    if (sagMm(rested, screw, layout.spanMm) <= allowedSagMm(rested, layout.spanMm)) return [{ steadyRests }];
  }
  return [];
}

const QUESTIONS: Record<QuestionId, QuestionEntry> = {
  bearing: { inputs: ["bearingDynamicRatingN", "bearingLoadLimitN"], answers: (trial) => [ownBearingFor(trial)] },
  bearingRigidity: { inputs: ["bearingRigidityNPerUm"] },
  ramps: {
    inputs: ["cycle"],
    // Ramps would take the place of a duty table.
    answers: ({ application }) => (application.cycle.kind === "steady" ? [{ cycle: USUAL_RAMPS }] : []),
  },
  weight: { inputs: ["counterweightKg"], answers: (trial) => [weightAdded(trial)] },
  tableForces: {
    inputs: ["processForceN", "guideDragN"],
    answers: ({ application }) => [forcesMovedIntoTable(application), NO_FORCES_BESIDE],
  },
  processDirection: { inputs: [], answers: () => [{ processDirection: "out" }, { processDirection: "back" }] },
  rotorInertia: { inputs: ["motorInertiaKgMm2"] },
  peakTorque: { inputs: ["motorPeakTorqueNm"] },
  motorCurve: { inputs: ["motorCurve"] },
  steadyRests: { inputs: ["steadyRests"], answers: fewestSteadyRests },
  span: {
    inputs: ["bearingSpanMm"],
    answers: ({ layout }) => [
      { bearingSpanMm: Math.floor(layout.spanMm + extraLengthMm(layout)) },
      { shaftLengthMm: Math.ceil(layout.leastLengthMm) },
    ],
  },
  tension: { inputs: [], answers: () => [{ alwaysInTension: false }] },
  nutRatings: { inputs: ["nut.dynamicRatingN", "nut.staticRatingN"] },
  nutRigidity: { inputs: ["nut.rigidityNPerUm"] },
  rootDiameter: { inputs: ["nut.rootDiameterMm"] },
  manufacturer: { inputs: [] },
};

/** The question that an `unverified` verdict waits on. One that the user can answer comes first. */
export function questionOf({ trial, verdict, checks }: Assessment): Question | null {
  if (verdict !== "unverified") return null;
  const open = checks
    .filter(({ status }) => status === "unchecked")
    .map((check) => ({ check, id: CHECKS[check.id].asks?.(trial) ?? "manufacturer" }));
  const first = open.find(({ id }) => id !== "manufacturer") ?? open[0];
  if (!first) return null;
  const { inputs, answers } = QUESTIONS[first.id];
  return {
    ...first,
    wouldLose: (isUnsaid(first.check.id) && lostCheck(trial, first.check.id)) || null,
    inputs,
    answers: (answers?.(trial) ?? []).filter((change) => isValidChange(trial.application, change)),
  };
}
