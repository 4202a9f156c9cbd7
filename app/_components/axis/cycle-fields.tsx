import type { ReactNode } from "react";
import type { Range } from "@/lib/input/range";
import { applies, cycleOf } from "@/lib/link/fields";
import { statedBy } from "@/lib/link/typed";
import { unitLabel } from "@/lib/quantities/units";
import { INPUTS } from "@/lib/sizing/inputs";
import { CYCLE_ALTERNATIVES, CYCLE_PARTS, type CyclePart, FEED_INPUTS, PER_MINUTE } from "@/lib/sizing/inputs/cycle";
import { LIMITS } from "@/lib/sizing/limits";
import { AxisField, fieldsOf, Notes, SelectInput, TextInput } from "./controls";
import { DutyTable } from "./duty-table";
import { useAxis } from "./linked-form";
import { axisFormTexts } from "./texts";

/** A ramp or the rest: one number, whose unit says how it is stated. */
function PartField({ part }: { part: CyclePart }): ReactNode {
  const { fields, display } = useAxis();
  const name = statedBy(fields, part);
  if (!applies(name, fields)) return null;
  const t = axisFormTexts[display.locale];
  const [label, help] = CYCLE_PARTS[part][display.locale];
  const ranges: Record<typeof name, Range> = LIMITS;
  const units = CYCLE_ALTERNATIVES[part].map((value) => ({
    value,
    label: unitLabel(ranges[value].unit ?? "", display.units) || PER_MINUTE[display.locale],
  }));
  return (
    <div className="field">
      <label htmlFor={name}>{label}</label>
      <div className="with-unit">
        <TextInput name={name} aria-describedby={`${name}-notes`} />
        <SelectInput name={part} options={units} className="unit-choice" aria-label={t.unitOf(label)} />
      </div>
      <Notes name={name} help={help} />
    </div>
  );
}

export function CycleFields(): ReactNode {
  const { fields, display } = useAxis();
  const helps: Partial<Record<string, string>> = axisFormTexts[display.locale].cycleHelp;
  const kind = cycleOf(fields);
  return (
    <>
      <AxisField name="cycle" input={INPUTS.cycle} help={Object.hasOwn(helps, kind) ? helps[kind] : undefined} />
      <PartField part="accel" />
      <PartField part="decel" />
      <PartField part="rest" />
      {fieldsOf(FEED_INPUTS)}
      {kind === "duty" && <DutyTable />}
    </>
  );
}
