import type { ReactNode } from "react";
import { applies, CURVE_TABLE, rowsOf } from "@/lib/link/fields";
import { unitLabel } from "@/lib/quantities/units";
import { INPUTS } from "@/lib/sizing/inputs";
import { Notes, TextInput } from "./controls";
import { useAxis } from "./linked-form";
import { axisFormTexts } from "./texts";

/** A blank row always follows the last, so the table grows without JavaScript too. Emptying a row removes it. */
export function CurveTable(): ReactNode {
  const { fields, display } = useAxis();
  if (!applies("motorCurve", fields)) return null;
  const [legend, help] = INPUTS.motorCurve[display.locale];
  const t = axisFormTexts[display.locale].curve;
  const { columns, maxRows } = CURVE_TABLE;
  const count = Math.min(maxRows, rowsOf(fields, CURVE_TABLE).length + 1);
  const units = { rpm: "rpm", torqueNm: unitLabel("torque", display.units) };
  return (
    <fieldset id="motorCurve" className="field col-span-2" aria-describedby="motorCurve-notes">
      <legend>{legend}</legend>
      {Array.from({ length: count }, (_, index) => (
        <div key={index} className="grid grid-cols-2 gap-x-3 gap-y-1 [&>p]:col-span-2">
          {columns.map((column) => (
            <div key={column} className="with-unit">
              <TextInput name={`motorCurve.${index}.${column}`} aria-label={t.cell(t.columns[column], index + 1)} />
              <span>{units[column]}</span>
            </div>
          ))}
          {columns.map((column) => (
            <Notes key={column} name={`motorCurve.${index}.${column}`} prefix={`${t.columns[column]}: `} />
          ))}
        </div>
      ))}
      <Notes name="motorCurve" help={help} />
    </fieldset>
  );
}
