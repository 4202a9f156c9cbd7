import type { ReactNode } from "react";
import { CHOSEN_KINDS, type Display, UNIT_CHOICES, unitLabel } from "@/lib/quantities/units";
import { Icon } from "../icon";
import { FramedField } from "./embedded";
import { Menu } from "./menu";
import { chooseUnits } from "./preference-actions";
import { shellTexts } from "./texts";

export function UnitsMenu({ display: { locale, units } }: { display: Display }): ReactNode {
  const t = shellTexts[locale];
  const summary = (
    <>
      <Icon name="sliders" />
      <span className="max-sm:sr-only">{t.units}</span>
    </>
  );
  return (
    <Menu summary={summary}>
      <form key={Object.values(units).join()} action={chooseUnits} className="stack">
        {CHOSEN_KINDS.map((kind) => (
          <div key={kind} className="field">
            <label htmlFor={`unit-${kind}`}>{t.unitKinds[kind]}</label>
            <select id={`unit-${kind}`} name="unit" className="input" defaultValue={unitLabel(kind, units)}>
              {Object.keys(UNIT_CHOICES[kind]).map((unit) => (
                <option key={unit}>{unit}</option>
              ))}
            </select>
          </div>
        ))}
        <FramedField />
        <button className="button primary">{t.apply}</button>
      </form>
    </Menu>
  );
}
