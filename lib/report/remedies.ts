import { type Display, formatQuantity } from "../quantities/units";
import type { Application } from "../sizing/application";
import type { Candidate } from "../sizing/candidates";
import { type InputName, INPUTS } from "../sizing/inputs";
import type { Remedy } from "../sizing/model";
import { REMEDIES } from "../sizing/remedy-options";
import { fieldText } from "./application";
import { lifeText } from "./figures";
import type { Row } from "./model";
import { reportTexts } from "./texts";

/** Such as `A stiffer mounting` and `Mounting: Fixed–free → Fixed–supported`. */
export function remedyRow({ kinds, change }: Remedy, application: Application, display: Display): Row {
  const t = reportTexts[display.locale];
  const changed = { ...application, ...change };
  const describe = (field: InputName): string => {
    if (field === "cycle") return t.slowerSteps;
    const [label] = INPUTS[field][display.locale];
    const before = application[field] === undefined ? "" : `${fieldText(application, field, display)} → `;
    return `${label}: ${before}${fieldText(changed, field, display)}`;
  };
  return {
    label: kinds.map((kind) => REMEDIES[kind][display.locale]).join(" + "),
    value: (Object.keys(change) as InputName[]).map(describe).join("; "),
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
