import { commonTexts } from "../i18n/common.texts";
import type { Range } from "../input/range";
import { type Display, formatQuantity, unitSize } from "../quantities/units";
import type { Application } from "../sizing/application";
import { axisFieldTexts } from "../sizing/axis-fields.texts";
import { axisFormTexts } from "../sizing/axis-form.texts";
import type { Cycle, DutyStep } from "../sizing/cycle";
import { CYCLE_ALTERNATIVES, DEFAULTS, LIMITS, type NumericField } from "../sizing/limits";
import { present, type Row, type Sized } from "./model";
import { calculationTexts } from "./sections/texts";
import { reportTexts } from "./texts";

export type Field = keyof Application;

/** In the order of printing. Those marked true always show; the rest only where they depart from their default. */
const ALWAYS_SHOWN: Record<Field, boolean> = {
  orientation: true,
  inclineDeg: false,
  massKg: true,
  counterweightKg: false,
  strokeMm: true,
  maxSpeedMmPerMin: true,
  frictionCoefficient: true,
  guideDragN: false,
  processForceN: false,
  cycle: true,
  mounting: true,
  bearingSpanMm: true,
  shaftLengthMm: false,
  overrunMm: false,
  alwaysInTension: false,
  grade: true,
  preloadPercent: false,
  ends: false,
  supportUnit: false,
  orderSupportUnits: false,
  requiredLifeH: true,
  screwDutyPercent: false,
  reliabilityPercent: true,
  operationFactor: true,
  staticFactor: true,
  criticalSpeedRule: true,
  shiftsPerDay: false,
  hoursPerShift: false,
  daysPerYear: false,
  motorMaxRpm: true,
  gearRatio: false,
  gearEfficiency: false,
  motorRatedTorqueNm: false,
  motorPeakTorqueNm: false,
  motorInertiaKgMm2: false,
  couplingInertiaKgMm2: false,
  maxInertiaRatio: false,
  motorStepsPerRev: false,
  efficiency: false,
  backEfficiency: false,
  maxPositioningErrorUm: false,
  maxBacklashMm: false,
  temperatureRiseC: false,
  minTemperatureC: false,
  maxTemperatureC: false,
};

/** As it was typed, unless it is converted to the reader's unit. */
function inputText(field: NumericField, value: number, display: Display): string {
  const { unit = "" }: Range = LIMITS[field];
  return formatQuantity(value, unit, display, unitSize(unit, display.units) === 1 ? 4 : undefined);
}

export function fieldText(application: Application, field: Field, display: Display): string {
  const { locale } = display;
  const t = axisFormTexts[locale];
  switch (field) {
    case "orientation":
      return t.orientations[application.orientation];
    case "cycle":
      return t.cycles[application.cycle.kind];
    case "mounting":
      return t.mountings[application.mounting];
    case "grade":
      return t.grades[application.grade];
    case "criticalSpeedRule":
      return t.rules[application.criticalSpeedRule];
    case "ends":
      return t.ends[application.ends];
    case "supportUnit":
      return application.supportUnit ?? reportTexts[locale].automatic;
    case "alwaysInTension":
    case "orderSupportUnits":
      return commonTexts[locale][application[field] ? "yes" : "no"];
    case "reliabilityPercent":
      return formatQuantity(application.reliabilityPercent, "%", display);
    default: {
      const value = application[field];
      return value === undefined ? reportTexts[locale].automatic : inputText(field, value, display);
    }
  }
}

function stepRow({ forceN, speedMmPerMin, timePercent }: DutyStep, index: number, display: Display): Row {
  const parts = [
    inputText("forceN", forceN, display),
    inputText("speedMmPerMin", speedMmPerMin, display),
    inputText("timePercent", timePercent, display),
  ];
  return { label: calculationTexts[display.locale].step(index + 1), value: parts.join(" · ") };
}

function cycleRows(cycle: Cycle, display: Display): Row[] {
  if (cycle.kind === "steady") return [];
  if (cycle.kind === "duty") return cycle.steps.map((step, index) => stepRow(step, index, display));
  const labels = axisFieldTexts[display.locale];
  const ramps = (["accel", "decel", "rest"] as const).flatMap((part) =>
    CYCLE_ALTERNATIVES[part].map((field) => {
      const value = cycle[field];
      const unit = field === "cyclesPerMin" ? ` ${axisFormTexts[display.locale].perMinute}` : "";
      return value !== undefined && { label: labels[part][0], value: inputText(field, value, display) + unit };
    }),
  );
  const feed = (["feedLengthMm", "feedSpeedMmPerMin", "cuttingForceN"] as const).map(
    (field) =>
      cycle.kind === "machining" && { label: labels[field][0], value: inputText(field, cycle[field], display) },
  );
  return present(...ramps, ...feed);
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
    inclineDeg: given.orientation === "inclined" ? given.inclineDeg : undefined,
    preloadPercent: report.screw.preloadPercent > 0 ? preloadPercent : undefined,
  };
  const defaults: Partial<Application> = DEFAULTS;
  return (Object.keys(ALWAYS_SHOWN) as Field[])
    .filter((field) => ALWAYS_SHOWN[field] || application[field] !== defaults[field])
    .flatMap((field) => [
      { label: axisFieldTexts[display.locale][field][0], value: fieldText(application, field, display) },
      ...(field === "cycle" ? cycleRows(application.cycle, display) : []),
    ]);
}
