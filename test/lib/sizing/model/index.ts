import { checkAccuracy } from "./accuracy";
import { checkBearings, unitFor } from "./bearings";
import { checkMotor, driveOf } from "./drive";
import { loadsOf, motionOf } from "./motion";
import { nutLifeH } from "./parts";
import { checkShaft } from "./shaft";

/** Two calculations of one figure differ by this much. */
const NOISE = 1e-9;

class Checks extends Map {
  notPassing = [];

  /** `past` is the status over the limit. Without a capacity, or `inDoubt`, it cannot pass. */
  limit(id, demand, capacity, past = "fail", inDoubt = false) {
    const isUnknown = capacity === undefined || capacity === null;
    const isOver = !isUnknown && demand > capacity + Math.abs(capacity) * NOISE;
    const status = isOver ? past : isUnknown || inDoubt ? "unchecked" : "pass";
    this.set(id, { status, demand, capacity });
    if (status !== "pass") this.notPassing.push(id);
  }
}

function checkTemperatures({ axis, nut }, checks) {
  const { minTemperatureC: lowC, maxTemperatureC: highC, temperatureRiseC } = axis;
  const { minTemperatureC, maxTemperatureC } = nut.maker;
  const hottestC = (highC ?? lowC ?? 20) + temperatureRiseC;
  const isGiven = (lowC ?? highC) !== undefined;
  if (isGiven) checks.limit("minTemperature", -(lowC ?? highC), minTemperatureC === null ? null : -minTemperatureC);
  if (isGiven || hottestC > 80)
    checks.limit("maxTemperature", hottestC, maxTemperatureC, "fail", axis.orderSupportUnits && hottestC > 80);
}

function size(job) {
  const { axis, motion, nut } = job;
  const checks = new Checks();
  checks.limit("life", axis.requiredLifeH, nutLifeH(axis, motion, nut), "fail", axis.strokeMm < 3 * nut.lead);
  checks.limit("static", motion.maxForceN, nut.C0 / axis.staticFactor);
  const { overallMm, coreMm } = checkShaft(job, checks);
  const drive = driveOf(axis, motion, nut, overallMm);
  if (axis.ends === "machined")
    checks.limit("endTorque", drive.screwNm, (0.147 * Math.PI * coreMm ** 3) / 16 / 3 ** 0.5);
  checkBearings(job, checks);
  checkMotor(job, drive, checks);
  checkAccuracy(job, checks);
  checkTemperatures(job, checks);
  return { checks, peakNm: drive.peakNm };
}

const withSteps = (axis, change) => ({
  cycle: { kind: "duty", steps: axis.cycle.steps.map((step) => ({ ...step, forceN: change(step.forceN) })) },
});
const staysUnder = ({ cycle }, sizeN) => cycle.steps?.every(({ forceN }) => Math.abs(forceN) < sizeN);

/** For each thing that may not have been said, its usual value. Falsy where it was said. */
const USUAL = {
  acceleration: ({ cycle }) => cycle.kind === "steady" && { cycle: { kind: "move", accelTimeS: 0.2, decelTimeS: 0.2 } },
  weight: (axis) => {
    const weightN = loadsOf(axis).weightN * axis.screwCount;
    return staysUnder(axis, Math.abs(weightN)) && withSteps(axis, (forceN) => forceN + weightN);
  },
  tableForces: (axis) => {
    const besideN = axis.processForceN + axis.guideDragN;
    const liftedN = axis.processDirection === "back" ? 0 : Math.max(0, loadsOf(axis).weightN * axis.screwCount);
    return (
      besideN > 0 &&
      staysUnder(axis, besideN + liftedN) &&
      withSteps(axis, (forceN) => (forceN < 0 ? forceN - besideN : forceN + besideN))
    );
  },
  processDirection: ({ orientation, processDirection, processForceN, cycle }) =>
    orientation !== "horizontal" &&
    !processDirection &&
    (processForceN || cycle.cuttingForceN) && { processDirection: "back" },
};

/** Each usual value alone, and then with the others. */
function guessesAt(axis, ids = Object.keys(USUAL)) {
  return ids.flatMap((id) => {
    const change = USUAL[id](axis);
    if (!change) return [];
    const guessed = { ...axis, ...change };
    const further = guessesAt(
      guessed,
      ids.filter((other) => other !== id),
    );
    return [{ axis: guessed, motion: motionOf(guessed) }, ...further].map((guess) => ({ ...guess, id }));
  });
}

/** Takes an application with its defaults filled in, and gives the function that judges a nut on it. */
export function modelOf(axis, units) {
  const motion = motionOf(axis);
  const guesses = guessesAt(axis);
  return (nut) => {
    const job = { axis, motion, nut, units, unit: unitFor(axis, motion, nut, units) };
    const { checks, peakNm } = size(job);
    const shortfalls = checks.notPassing;
    const fails = shortfalls.some((id) => checks.get(id).status === "fail");
    const losing = shortfalls.length
      ? undefined
      : guesses.find((guess) => size({ ...job, ...guess }).checks.notPassing.length);
    if (losing) checks.limit(losing.id, 0, null);
    const verdict = fails ? "fail" : shortfalls.length ? "unverified" : "pass";
    return { nut, verdict, checks, peakNm, unit: job.unit };
  };
}

const COMFORT = ["life", "static", "criticalSpeed", "dn", "buckling", "sag"];

/** Of nuts judged in the order of the ranking. */
export function recommendedOf(axis, judged) {
  const ids = COMFORT.filter((id) => id !== "buckling" || !axis.alwaysInTension);
  const passing = judged.filter(({ verdict }) => verdict === "pass");
  const hasRoom = (check) => !check || check.capacity >= 1.1 * check.demand;
  const comfortable = passing.filter(
    ({ nut, checks }) => !nut.isDoubtful && ids.every((id) => hasRoom(checks.get(id))),
  );
  const leastNm = Math.min(...comfortable.map(({ peakNm }) => peakNm));
  const left = comfortable.filter(({ peakNm }) => peakNm <= 3 * leastNm).map(({ nut }) => nut);
  return (left.find(({ d, isKeyed }) => d === left[0].d && !isKeyed) ?? left[0] ?? passing[0]?.nut)?.code ?? null;
}
