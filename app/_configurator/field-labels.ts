import type { Locale } from "@/lib/i18n";
import { STEP_COLUMNS } from "@/lib/link/fields";
import { pastedStepsTexts } from "@/lib/link/pasted-steps.texts";
import { INPUTS } from "@/lib/sizing/inputs";
import { CYCLE_ALTERNATIVES, CYCLE_PARTS, FEED_INPUTS } from "@/lib/sizing/inputs/cycle";
import { OWN_NUT_INPUTS } from "@/lib/sizing/inputs/own-nut";
import { axisFormTexts } from "../_components/axis/texts";
import { filterTexts } from "./filters.texts";
import { configuratorTexts } from "./texts";

/** What the form calls a link's field; the field's own name where no control shows it. */
export function fieldLabel(name: string, locale: Locale): string {
  const { steps } = axisFormTexts[locale];
  const [first, index, last] = name.split(".");
  const column = STEP_COLUMNS.find((known) => known === last);
  if (first === "steps")
    return column
      ? steps.cell(pastedStepsTexts[locale].columns[column], Number(index) + 1)
      : INPUTS.cycle.options.duty[locale];
  const { curve } = axisFormTexts[locale];
  if (first === "motorCurve" && (last === "rpm" || last === "torqueNm"))
    return curve.cell(curve.columns[last], Number(index) + 1);
  const part = Object.entries(CYCLE_ALTERNATIVES).find(([, names]) => names.some((known) => known === name))?.[0];
  const labels = new Map([
    ...Object.entries(filterTexts[locale]),
    ...Object.entries(configuratorTexts[locale].linkFields),
    ...Object.entries({ ...INPUTS, ...CYCLE_PARTS, ...FEED_INPUTS }).map(
      ([field, words]) => [field, words[locale][0]] as const,
    ),
    ...Object.entries(OWN_NUT_INPUTS).map(([field, words]) => [`nut.${field}`, words[locale][0]] as const),
  ]);
  return labels.get(part ?? name) ?? name;
}
