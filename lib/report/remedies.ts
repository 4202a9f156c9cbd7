import type { Application } from "../sizing/application";
import type { Remedy } from "../sizing/model";
import { axisFieldTexts } from "../texts/axis-fields";
import { reportTexts } from "../texts/report";
import type { Display } from "../units";
import { type Field, fieldText } from "./application";
import type { Row } from "./model";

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
