import { DASH, withDecimalMark } from "../quantities/numbers";
import type { Display } from "../quantities/units";
import type { Sheet } from "../sheet/model";
import { marginOf, tightestCheck } from "../sizing/checks";
import { OWN_NUT_INPUTS } from "../sizing/inputs/own-nut";
import type { Check, Report, Screw } from "../sizing/model";
import { questionTexts } from "../sizing/questions.texts";
import { checkName, describeShortfall, fallsShort, marginText } from "./checks";
import { quantityFor, resultWriter } from "./figures";
import { present, type Row, type Sized } from "./model";
import { reportTexts } from "./texts";
import { warningRows } from "./warnings";

/** Null for a nut chosen without an application. */
export function sizedOf({ application, report, curves, manufacturer }: Sheet): Sized | null {
  return application && report && curves && { application, report, curves, manufacturer };
}

/** The verdict in a line, and what else to know before reading on. */
export function verdictSummary(report: Report | null, display: Display): { title: string; detail: string } {
  const { locale } = display;
  const t = reportTexts[locale];
  if (!report) return { title: t.unsized, detail: t.unsizedHelp };
  const { verdict, checks } = report;
  const namesOf = (wanted: Check["status"]): string =>
    checks.flatMap(({ id, status }) => (status === wanted ? [checkName(id, locale)] : [])).join(", ");
  const titles = {
    pass: t.passes(checks.length),
    fail: t.fails(namesOf("fail")),
    unverified: t.unverified(namesOf("unchecked")),
  };
  const tightest = tightestCheck(checks);
  const margin = tightest ? marginText(marginOf(tightest), locale) : "";
  const findings =
    verdict === "pass"
      ? present(tightest && margin !== "" && t.tightest(checkName(tightest.id, locale), margin))
      : checks.flatMap((check) =>
          check.status === "fail" || (verdict === "unverified" && check.status === "unchecked" && fallsShort(check))
            ? [`${describeShortfall(check, display, report.methodVersion)}.`]
            : [],
        );
  const cautions = warningRows(report.warnings, display).filter(({ severity }) => severity === "caution").length;
  // A pass that would not survive the span which the stroke needs must not be read without that.
  const hollow = report.warnings.filter((warning) => warning.code === "shortSpan" && !warning.passesAtNeededSpan);
  const provisos = verdict === "pass" ? warningRows(hollow, display).map(({ text }) => text) : [];
  const sentences = present(
    ...provisos,
    ...findings,
    report.question && questionTexts[locale][report.question.id],
    cautions > 0 && t.cautions(cautions),
  );
  return { title: titles[verdict], detail: sentences.join(" ") };
}

/** The six figures that a reader looks for first. */
export function keyFigures({ figures, phases, screw, methodVersion }: Report, display: Display): Row[] {
  const t = reportTexts[display.locale].figures;
  const { quantity: q, life } = resultWriter(display, methodVersion);
  const accelerates = phases.some(({ accelerationMPerS2 }) => accelerationMPerS2 !== 0);
  return [
    { label: t.life, value: screw.dynamicRatingN === null ? DASH : life(figures.lifeH) },
    { label: t.requiredRating, value: q(figures.requiredDynamicRatingN, "force") },
    { label: t.maxForce, value: q(figures.maxForceN, "force") },
    { label: t.maxRpm, value: q(figures.maxRpm, "rpm") },
    { label: accelerates ? t.peakTorque : t.steadyTorque, value: q(figures.peakTorqueNm, "torque") },
    {
      label: accelerates && figures.peakPowerKw !== undefined ? t.peakPower : t.power,
      value: q(figures.peakPowerKw ?? figures.powerKw, "kW"),
    },
  ];
}

export function screwRows(screw: Screw, display: Display): Row[] {
  const label = (name: keyof typeof OWN_NUT_INPUTS): string => OWN_NUT_INPUTS[name][display.locale][0];
  const q = quantityFor(display);
  return present(
    { label: label("nominalDiameterMm"), value: q(screw.nominalDiameterMm, "mm") },
    { label: label("leadMm"), value: q(screw.leadMm, "mm") },
    {
      label: label("rootDiameterMm"),
      value: (screw.rootBasis === "estimated" ? "≈\u00a0" : "") + q(screw.rootDiameterMm, "mm"),
    },
    { label: label("lengthMm"), value: q(screw.lengthMm, "mm") },
    { label: label("dynamicRatingN"), value: q(screw.dynamicRatingN, "force") },
    { label: label("staticRatingN"), value: q(screw.staticRatingN, "force") },
    screw.rigidityNPerUm !== null &&
      screw.rigidityBasis === "stated" && { label: label("rigidityNPerUm"), value: q(screw.rigidityNPerUm, "N/µm") },
    screw.preloadPercent > 0 && { label: label("preloadPercent"), value: q(screw.preloadPercent, "%") },
  );
}

/** What the catalog says of the nut, its dimensions aside. */
export function nutRows(sheet: Sheet, display: Display): Row[] {
  const { nut, series, catalogVersion } = sheet;
  const { locale } = display;
  const t = reportTexts[locale].nut;
  return present(
    { label: t.manufacturer, value: `${nut.manufacturer} ${nut.series}` },
    series.description[locale] !== "" && { label: t.description, value: series.description[locale] },
    ...screwRows(sheet.screw, display),
    nut.ballDiameterMm !== null && { label: t.ballDiameter, value: quantityFor(display)(nut.ballDiameterMm, "mm") },
    nut.circuits !== null && { label: t.circuits, value: withDecimalMark(nut.circuits, display.locale) },
    nut.shaftModel !== null && { label: t.shaftModel, value: nut.shaftModel },
    nut.note && { label: t.note, value: nut.note[locale] },
    { label: t.catalogVersion, value: String(catalogVersion) },
  );
}
