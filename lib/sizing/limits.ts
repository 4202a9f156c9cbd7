import type { Range } from "../input/range";
import type { Application } from "./application";
import { INPUT_ENTRIES, INPUTS } from "./inputs";
import { CYCLE_RANGES, FEED_INPUTS } from "./inputs/cycle";
import type { Input, NamesWith } from "./inputs/entry";
import { CURVE_RANGES } from "./inputs/motor";
import { OWN_NUT_INPUTS } from "./inputs/own-nut";
import { SHAFT } from "./inputs/ranges";

function optionsOf<Option extends string>(input: { options: Record<Option, unknown> }): readonly [Option, ...Option[]] {
  return Object.keys(input.options) as [Option, ...Option[]];
}

export const MOUNTINGS = optionsOf(INPUTS.mounting);
export const GRADES = optionsOf(INPUTS.grade);
export const CRITICAL_SPEED_RULES = optionsOf(INPUTS.criticalSpeedRule);
export const END_FINISHES = optionsOf(INPUTS.ends);
export const RELIABILITIES = INPUTS.reliabilityPercent.values;

export type Orientation = Application["orientation"];
export type Mounting = (typeof MOUNTINGS)[number];
export type Grade = (typeof GRADES)[number];
export type CriticalSpeedRule = (typeof CRITICAL_SPEED_RULES)[number];
export type Reliability = (typeof RELIABILITIES)[number];
export type DriveSeat = Application["driveSeat"];
export type EndFinish = (typeof END_FINISHES)[number];

function rangesOf<Entries extends Record<string, Input>>(
  entries: Entries,
): Record<NamesWith<Entries, { range: Range }>, Range> {
  const ranges = Object.entries(entries).flatMap(([name, input]) => ("range" in input ? [[name, input.range]] : []));
  return Object.fromEntries(ranges) as Record<keyof Entries, Range>;
}

const FILTER_SIZE: Range = { min: 0.1, max: 10_000, unit: "mm" };

/** Every numeric input by its name: of the application, its cycle, a duty step, an own nut, a choice, a filter. */
export const LIMITS = {
  ...rangesOf({ ...INPUTS, ...FEED_INPUTS, ...OWN_NUT_INPUTS }),
  ...CYCLE_RANGES,
  ...CURVE_RANGES,
  threadLengthMm: SHAFT,
  filterSizeMm: FILTER_SIZE,
};

export type NumericField = keyof typeof LIMITS;

/** What an omitted field of the application stands for. */
export const DEFAULTS = Object.fromEntries(
  INPUT_ENTRIES.flatMap(([name, input]) => (input.default === undefined ? [] : [[name, input.default]])),
) as Pick<Application, NamesWith<typeof INPUTS, { default: unknown }>>;
