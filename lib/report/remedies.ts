import { type Display, formatQuantity } from "../quantities/units";
import type { Application } from "../sizing/application";
import { axisFieldTexts } from "../sizing/axis-fields.texts";
import type { Candidate } from "../sizing/candidates";
import type { Remedy } from "../sizing/model";
import { type Field, fieldText } from "./application";
import { lifeText } from "./figures";
import type { Row } from "./model";
import { reportTexts } from "./texts";

/** Such as `A stiffer mounting` and `Mounting: Fixed–free → Fixed–supported`. */
export function remedyRow({ kinds, change }: Remedy, application: Application, display: Display): Row {
  const t = reportTexts[display.locale];
  const changed = { ...application, ...change };
  const describe = (field: Field): string => {
    if (field === "cycle") return t.slowerSteps;
    const [label] = axisFieldTexts[display.locale][field];
    const before = application[field] === undefined ? "" : `${fieldText(application, field, display)} → `;
    return `${label}: ${before}${fieldText(changed, field, display)}`;
  };
  return {
    label: kinds.map((kind) => t.remedyKinds[kind]).join(" + "),
    value: (Object.keys(change) as Field[]).map(describe).join("; "),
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
