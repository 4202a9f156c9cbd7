import { commonTexts } from "../i18n/common.texts";
import type { Range } from "../input/range";
import { type Display, formatQuantity, unitSize } from "../quantities/units";
import type { Application } from "../sizing/application";
import type { Cycle, DutyStep } from "../sizing/cycle";
import { INPUT_ENTRIES, type InputName, INPUTS } from "../sizing/inputs";
import { CYCLE_ALTERNATIVES, CYCLE_PARTS, FEED_INPUTS, PER_MINUTE } from "../sizing/inputs/cycle";
import type { Input } from "../sizing/inputs/entry";
import { LIMITS } from "../sizing/limits";
import { present, type Row, type Sized } from "./model";
import { calculationTexts } from "./sections/texts";
import { reportTexts } from "./texts";

/** As it was typed, unless it is converted to the reader's unit. */
function inputText({ unit = "" }: Range, value: number, display: Display): string {
  return formatQuantity(value, unit, display, unitSize(unit, display.units) === 1 ? 4 : undefined);
}

export function fieldText(application: Application, field: InputName, display: Display): string {
  const { locale } = display;
  const input: Input = INPUTS[field];
  const value = application[field];
  if (value === undefined) return reportTexts[locale].automatic;
  if (typeof value === "boolean") return commonTexts[locale][value ? "yes" : "no"];
  if (Array.isArray(value)) {
    const points = value.map(
      ({ rpm, torqueNm }) => `${inputText(LIMITS.rpm, rpm, display)}: ${inputText(LIMITS.torqueNm, torqueNm, display)}`,
    );
    return points.join(" · ");
  }
  if (typeof value === "object") return INPUTS.cycle.options[value.kind][locale];
  if (typeof value === "string") return (input.kind === "choice" && input.options[value]?.[locale]) || value;
  return input.kind === "number" ? inputText(input.range, value, display) : formatQuantity(value, "%", display);
}

function stepRow({ forceN, speedMmPerMin, timePercent }: DutyStep, index: number, display: Display): Row {
  const parts = [
    inputText(LIMITS.forceN, forceN, display),
    inputText(LIMITS.speedMmPerMin, speedMmPerMin, display),
    inputText(LIMITS.timePercent, timePercent, display),
  ];
  return { label: calculationTexts[display.locale].step(index + 1), value: parts.join(" · ") };
}

export function cycleRows(cycle: Cycle, display: Display): Row[] {
  if (cycle.kind === "steady") return [];
  if (cycle.kind === "duty") return cycle.steps.map((step, index) => stepRow(step, index, display));
  const { locale } = display;
  const ramps = (["accel", "decel", "rest"] as const).flatMap((part) =>
    CYCLE_ALTERNATIVES[part].map((field) => {
      const value = cycle[field];
      const unit = field === "cyclesPerMin" ? ` ${PER_MINUTE[locale]}` : "";
      return (
        value !== undefined && {
          label: CYCLE_PARTS[part][locale][0],
          value: inputText(LIMITS[field], value, display) + unit,
        }
      );
    }),
  );
  const feed = (["feedLengthMm", "feedSpeedMmPerMin", "cuttingForceN"] as const).map(
    (field) =>
      cycle.kind === "machining" && {
        label: FEED_INPUTS[field][locale][0],
        value: inputText(LIMITS[field], cycle[field], display),
      },
  );
  return present(...ramps, ...feed);
}

/** As far as an input's `appliesIf` reads them: what has no effect is not printed as if it had. */
function asLinkFields({ cycle, motorCurve, ...flat }: Application): Record<string, string> {
  const stated = Object.entries(flat).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, String(value)] as const],
  );
  return { ...Object.fromEntries(stated), cycle: cycle.kind, ...(motorCurve && { "motorCurve.0.rpm": "0" }) };
}

/** The application with what was derived for this nut filled in: its span, operation factor and preload. */
export function applicationRows(
  { application: given, report }: Pick<Sized, "application" | "report">,
  display: Display,
): Row[] {
  const { spanMm, operationFactor, preloadPercent } = report.figures;
  const application: Application = {
    ...given,
    bearingSpanMm: spanMm,
    operationFactor,
    preloadPercent: report.screw.preloadPercent > 0 ? preloadPercent : undefined,
  };
  const fields = asLinkFields(application);
  return INPUT_ENTRIES.filter(([field, input]) => input.alwaysPrinted || application[field] !== input.default)
    .filter(([, { appliesIf }]) => appliesIf?.(fields) ?? true)
    .flatMap(([field, input]) => [
      { label: input[display.locale][0], value: fieldText(application, field, display) },
      ...(field === "cycle" ? cycleRows(application.cycle, display) : []),
    ]);
}
