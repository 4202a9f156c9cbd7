import { expect } from "vitest";
import { FIRST_CATALOG } from "@/db/catalog-v1";
import { findEntry } from "@/lib/catalog/lookup";
import { PRESETS } from "@/lib/link/presets";
import { type ApplicationInput, applicationSchema } from "@/lib/sizing/application";
import { prepareAxis } from "@/lib/sizing/axis";
import { evaluate } from "@/lib/sizing/evaluate";
import type { CheckId, Report, Warning } from "@/lib/sizing/model";
import type { OwnNut } from "@/lib/sizing/own-nut";
import { screwOfEntry, screwOfOwnNut } from "@/lib/sizing/screw";

export const CATALOG = { ...FIRST_CATALOG, version: 1 };

/** OBR's catalog, section 10. */
export const HORIZONTAL = PRESETS.obrHorizontal;

/** OBR's catalog, section 11. */
export const VERTICAL = PRESETS.obrVertical;

/** That axis with the bearing left to the customer: only the nut is judged. */
export const NUT_ALONE = { ...VERTICAL, ends: "plain" } satisfies ApplicationInput;

/** Round figures for working by hand: 100 mm/s, 600 rpm on `ROUND_NUT`, a drag of 100 N. */
export const ROUND_AXIS = {
  massKg: 100,
  strokeMm: 500,
  maxSpeedMmPerMin: 6000,
  frictionCoefficient: 0,
  guideDragN: 100,
  operationFactor: 1,
} satisfies ApplicationInput;

/** Ramps of 1 m/s² and 5 mm on `ROUND_AXIS`. */
export const MOVE = { kind: "move", accelTimeS: 0.1, decelTimeS: 0.1, dwellS: 0 } as const;

export const ROUND_NUT: OwnNut = {
  nominalDiameterMm: 25,
  leadMm: 10,
  rootDiameterMm: 20,
  dynamicRatingN: 10_000,
  staticRatingN: 30_000,
  lengthMm: 70,
};

export function axisOf(application: ApplicationInput) {
  return prepareAxis(applicationSchema.parse(application), CATALOG.supportUnits);
}

export function screwOf(nut: string | OwnNut) {
  if (typeof nut !== "string") return screwOfOwnNut(nut);
  const entry = findEntry(CATALOG, nut);
  if (!entry) throw new Error(`No nut ${nut}`);
  return screwOfEntry(entry);
}

export function reportOf(application: ApplicationInput, nut: string | OwnNut = ROUND_NUT) {
  return evaluate(axisOf(application), screwOf(nut));
}

export function checkOf(report: Report, id: CheckId) {
  return report.checks.find((check) => check.id === id);
}

export function warningOf(report: Report, code: Warning["code"]) {
  return report.warnings.find((warning) => warning.code === code);
}

export function failedIn(report: Report) {
  return report.checks.filter(({ status }) => status === "fail").map(({ id }) => id);
}

/** Each named figure lies within the tolerance of its expected value. */
export function expectFigures(figures: object, expected: Record<string, number>, tolerancePercent = 0.01) {
  for (const [name, value] of Object.entries(expected)) {
    const actual = (figures as Record<string, number>)[name];
    const offPercent = Math.abs(actual / value - 1) * 100;
    expect(offPercent, `${name} is ${actual}, not ${value}`).toBeLessThanOrEqual(tolerancePercent);
  }
}
