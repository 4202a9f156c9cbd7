import type { Locale } from "@/lib/i18n";
import { STEP_COLUMNS } from "@/lib/link/fields";
import { axisFieldTexts } from "@/lib/sizing/axis-fields.texts";
import { axisFormTexts } from "@/lib/sizing/axis-form.texts";
import { CYCLE_ALTERNATIVES } from "@/lib/sizing/limits";
import { filterTexts } from "./filters.texts";
import { configuratorTexts } from "./texts";

/** What the form calls a link's field; the field's own name where no control shows it. */
export function fieldLabel(name: string, locale: Locale): string {
  const { steps, cycles } = axisFormTexts[locale];
  const [first, index, last] = name.split(".");
  const column = STEP_COLUMNS.find((known) => known === last);
  if (first === "steps") return column ? steps.cell(steps.columns[column], Number(index) + 1) : cycles.duty;
  const part = Object.entries(CYCLE_ALTERNATIVES).find(([, names]) => names.some((known) => known === name))?.[0];
  const labels = new Map([
    ...Object.entries(filterTexts[locale]),
    ...Object.entries(configuratorTexts[locale].linkFields),
    ...Object.entries(axisFieldTexts[locale]).map(([field, [label]]) => [field, label] as const),
  ]);
  return labels.get(part ?? name) ?? name;
}
