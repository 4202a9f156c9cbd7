import { z } from "zod";
import { CYCLE_ALTERNATIVES, MAX_DUTY_STEPS } from "./inputs/cycle";
import { LIMITS } from "./limits";
import { motionTimeS, movingSegments } from "./motion";
import { numeric, reportFault } from "./schema";

const rampFields = {
  accelTimeS: numeric("accelTimeS").optional(),
  accelMPerS2: numeric("accelMPerS2").optional(),
  accelDistanceMm: numeric("accelDistanceMm").optional(),
  decelTimeS: numeric("decelTimeS").optional(),
  decelMPerS2: numeric("decelMPerS2").optional(),
  decelDistanceMm: numeric("decelDistanceMm").optional(),
  dwellS: numeric("dwellS").optional(),
  cyclesPerMin: numeric("cyclesPerMin").optional(),
};

const stepSchema = z.strictObject({
  forceN: numeric("forceN"),
  speedMmPerMin: numeric("speedMmPerMin"),
  timePercent: numeric("timePercent"),
});

export const cycleSchema = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("steady") }),
  z.strictObject({ kind: z.literal("move"), ...rampFields }),
  z.strictObject({
    kind: z.literal("machining"),
    ...rampFields,
    feedLengthMm: numeric("feedLengthMm"),
    feedSpeedMmPerMin: numeric("feedSpeedMmPerMin"),
    cuttingForceN: numeric("cuttingForceN"),
  }),
  z.strictObject({ kind: z.literal("duty"), steps: z.array(stepSchema).min(1).max(MAX_DUTY_STEPS) }),
]);

export type Cycle = z.output<typeof cycleSchema>;
export type DutyStep = z.output<typeof stepSchema>;
export type RampedCycle = Extract<Cycle, { kind: "move" | "machining" }>;

export function hasRamps(cycle: Cycle): cycle is RampedCycle {
  return cycle.kind === "move" || cycle.kind === "machining";
}

export interface Travel {
  strokeMm: number;
  maxSpeedMmPerMin: number;
}

/** Lets three shares of 33.33 % through. */
const SHARE_TOLERANCE_PERCENT = 0.05;

function checkSteps(steps: DutyStep[], { maxSpeedMmPerMin }: Travel, ctx: z.RefinementCtx): void {
  const speeds = { ...LIMITS.speedMmPerMin, max: maxSpeedMmPerMin };
  steps.forEach(({ speedMmPerMin }, index) => {
    if (speedMmPerMin > speeds.max)
      reportFault(ctx, ["cycle", "steps", index, "speedMmPerMin"], "overTopSpeed", speeds);
  });
  const totalPercent = steps.reduce((sum, step) => sum + step.timePercent, 0);
  if (Math.abs(totalPercent - 100) > SHARE_TOLERANCE_PERCENT) reportFault(ctx, ["cycle", "steps"], "sharesNot100");
  if (steps.every((step) => step.speedMmPerMin < LIMITS.maxSpeedMmPerMin.min))
    reportFault(ctx, ["cycle", "steps"], "noMotion");
}

function checkRamps(cycle: RampedCycle, travel: Travel, ctx: z.RefinementCtx): void {
  for (const [part, fields] of Object.entries(CYCLE_ALTERNATIVES)) {
    const [given, again] = fields.filter((field) => cycle[field] !== undefined);
    if (again) reportFault(ctx, ["cycle", again], "statedTwice");
    if (!given && part !== "rest") return reportFault(ctx, ["cycle", fields[0]], "rampMissing", LIMITS[fields[0]]);
  }
  if (cycle.kind === "machining") {
    const lengths = { ...LIMITS.feedLengthMm, max: travel.strokeMm };
    const speeds = { ...LIMITS.feedSpeedMmPerMin, max: travel.maxSpeedMmPerMin };
    if (cycle.feedLengthMm > lengths.max) reportFault(ctx, ["cycle", "feedLengthMm"], "feedOverStroke", lengths);
    if (cycle.feedSpeedMmPerMin > speeds.max) reportFault(ctx, ["cycle", "feedSpeedMmPerMin"], "overTopSpeed", speeds);
  }
  if (cycle.cyclesPerMin === undefined) return;
  const mostCycles = 60 / motionTimeS(movingSegments(cycle, travel));
  const rates = { ...LIMITS.cyclesPerMin, max: Math.floor(mostCycles * 1000) / 1000 };
  if (cycle.cyclesPerMin > mostCycles) reportFault(ctx, ["cycle", "cyclesPerMin"], "tooManyCycles", rates);
}

/** The faults that lie between a cycle's fields, or between them and the axis. */
export function checkCycle(cycle: Cycle, travel: Travel, ctx: z.RefinementCtx): void {
  if (cycle.kind === "duty") checkSteps(cycle.steps, travel, ctx);
  else if (cycle.kind !== "steady") checkRamps(cycle, travel, ctx);
}
