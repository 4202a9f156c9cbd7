import { type Display, formatQuantity } from "../quantities/units";
import type { Application } from "../sizing/application";
import type { Candidate } from "../sizing/candidates";
import type { Cycle } from "../sizing/cycle";
import { type InputName, INPUTS } from "../sizing/inputs";
import type { Remedy } from "../sizing/model";
import { REMEDIES } from "../sizing/remedy-kinds";
import { cycleRows, fieldText } from "./application";
import { lifeText, riseText } from "./figures";
import { present, type Row } from "./model";
import { reportTexts } from "./texts";

function describeCycle(before: Cycle, after: Cycle, display: Display): string {
  const t = reportTexts[display.locale];
  if (before.kind === "duty" && after.kind === "duty")
    return after.steps.some(({ forceN }, at) => forceN !== before.steps[at]?.forceN) ? t.weightAdded : t.slowerSteps;
  const old = new Map(cycleRows(before, display).map(({ label, value }) => [label, value]));
  return cycleRows(after, display)
    .filter(({ label, value }) => old.get(label) !== value)
    .map(({ label, value }) => `${label}: ${present(old.get(label), value).join(" → ")}`)
    .join("; ");
}

/** Such as `Mounting: Fixed–free → Fixed–supported`. */
export function describeChange(change: Remedy["change"], application: Application, display: Display): string {
  const changed = { ...application, ...change };
  const describe = (field: InputName): string => {
    if (field === "cycle") return describeCycle(application.cycle, changed.cycle, display);
    const [label] = INPUTS[field][display.locale];
    const before = application[field] === undefined ? "" : `${fieldText(application, field, display)} → `;
    return `${label}: ${before}${fieldText(changed, field, display)}`;
  };
  return (Object.keys(change) as InputName[]).map(describe).join("; ");
}

export function remedyRow({ kinds, change, toleratedRiseC }: Remedy, application: Application, display: Display): Row {
  const warmUp =
    toleratedRiseC !== undefined && reportTexts[display.locale].toleratedRise(riseText(toleratedRiseC, display));
  return {
    label: kinds.map((kind) => REMEDIES[kind][display.locale]).join(" + "),
    value: present(describeChange(change, application, display), warmUp).join("; "),
  };
}

/** Such as `Bressane · Ø40 × 10 mm · Life 67,967 h`. */
export function alternativeText(
  { manufacturer, nominalDiameterMm, leadMm, lifeH }: Candidate,
  display: Display,
): string {
  const size = `Ø${formatQuantity(nominalDiameterMm, "", display)} × ${formatQuantity(leadMm, "mm", display)}`;
  return `${manufacturer} · ${size} · ${reportTexts[display.locale].figures.life} ${lifeText(lifeH, display.locale)}`;
}
