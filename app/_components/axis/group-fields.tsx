import type { ReactNode } from "react";
import { INPUT_ENTRIES, type InputName, INPUTS } from "@/lib/sizing/inputs";
import type { FormGroup } from "@/lib/sizing/inputs/entry";
import { AxisField } from "./controls";
import { CurveTable } from "./curve-table";
import { CycleFields } from "./cycle-fields";
import { PictogramChoice } from "./pictograms";

const IN_FORM_ORDER = INPUT_ENTRIES.toSorted(([, a], [, b]) => a.form[1] - b.form[1]);

/** The inputs that take more than the usual control of their kind. */
const OWN_CONTROLS: Partial<Record<InputName, ReactNode>> = {
  orientation: <PictogramChoice key="orientation" name="orientation" />,
  mounting: <PictogramChoice key="mounting" name="mounting" />,
  motorCurve: <CurveTable key="motorCurve" />,
  cycle: <CycleFields key="cycle" />,
};

export function namesIn(group: FormGroup): InputName[] {
  return IN_FORM_ORDER.flatMap(([name, { form }]) => (form[0] === group ? name : []));
}

export function groupFields(group: FormGroup): ReactNode {
  return namesIn(group).map((name) => OWN_CONTROLS[name] ?? <AxisField key={name} name={name} input={INPUTS[name]} />);
}
