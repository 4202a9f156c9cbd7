import type { ReactNode } from "react";
import type { Range } from "@/lib/input/range";
import { applies, cycleOf, FEED_FIELDS } from "@/lib/link/fields";
import { type CyclePart, statedBy } from "@/lib/link/typed";
import { axisFieldTexts } from "@/lib/sizing/axis-fields.texts";
import { axisFormTexts } from "@/lib/sizing/axis-form.texts";
import { CYCLE_ALTERNATIVES, CYCLE_KINDS, LIMITS } from "@/lib/sizing/limits";
import { AxisField, Notes, optionsOf, SelectInput, TextInput } from "./controls";
import { DutyTable } from "./duty-table";
import { useAxis } from "./linked-form";

/** A ramp or the rest: one number, whose unit says how it is stated. */
function PartField({ part }: { part: CyclePart }): ReactNode {
  const { fields, display } = useAxis();
  const name = statedBy(fields, part);
  if (!applies(name, fields)) return null;
  const t = axisFormTexts[display.locale];
  const [label, help] = axisFieldTexts[display.locale][part];
  const ranges: Record<typeof name, Range> = LIMITS;
  const units = CYCLE_ALTERNATIVES[part].map((value) => ({ value, label: ranges[value].unit ?? t.perMinute }));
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
  const t = axisFormTexts[display.locale];
  const kind = CYCLE_KINDS.find((known) => known === cycleOf(fields));
  return (
    <>
      <AxisField
        name="cycle"
        options={optionsOf(t.cycles)}
        help={kind && t.cycleHelp[kind]}
        className="field col-span-2"
      />
      <PartField part="accel" />
      <PartField part="decel" />
      <PartField part="rest" />
      {FEED_FIELDS.map((name) => (
        <AxisField key={name} name={name} />
      ))}
      {kind === "duty" && <DutyTable />}
      <AxisField name="processForceN" />
      <AxisField name="guideDragN" />
      <AxisField name="counterweightKg" />
    </>
  );
}
