import type { ReactNode } from "react";
import type { Localized } from "@/lib/i18n";
import { INPUTS } from "@/lib/sizing/inputs";
import type { Mounting, Orientation } from "@/lib/sizing/limits";
import { Notes } from "./controls";
import { useAxis } from "./linked-form";

const SHAFT = "M8 18h48M16 21l2-6M21 21l2-6M41 21l2-6M46 21l2-6";
const NUT = "M27 13h10v10H27z";
const FIXED = { left: "M5 8h6v20H5z", right: "M53 8h6v20h-6z" };
const SUPPORTED = { left: "M9 19l-5 9h10z", right: "M55 19l-5 9h10z" };
const CARRIAGE = "M24 7h16v6H24z";

const PICTOGRAMS: Record<Orientation | Mounting, { solid: string; transform?: string }> = {
  horizontal: { solid: CARRIAGE },
  vertical: { solid: CARRIAGE, transform: "rotate(-90 32 18) translate(9.6 5.4) scale(.7)" },
  inclined: { solid: CARRIAGE, transform: "rotate(-30 32 18)" },
  "fixed-free": { solid: FIXED.left },
  "supported-supported": { solid: SUPPORTED.left + SUPPORTED.right },
  "fixed-supported": { solid: FIXED.left + SUPPORTED.right },
  "fixed-fixed": { solid: FIXED.left + FIXED.right },
};

export function PictogramChoice({ name }: { name: "orientation" | "mounting" }): ReactNode {
  const { text, set, display } = useAxis();
  const [legend, help] = INPUTS[name][display.locale];
  const options = Object.entries(INPUTS[name].options) as [Orientation | Mounting, Localized][];
  return (
    <fieldset id={name} className="field col-span-2" aria-describedby={`${name}-notes`}>
      <legend>{legend}</legend>
      <div className="pictograms">
        {options.map(([value, label]) => (
          <label key={value}>
            <input
              type="radio"
              name={name}
              value={value}
              checked={text(name) === value}
              onChange={() => set(name, value)}
            />
            <svg viewBox="0 0 64 36" aria-hidden>
              <g transform={PICTOGRAMS[value].transform}>
                <path d={SHAFT} />
                <path d={NUT} className="fill-white" />
                <path d={PICTOGRAMS[value].solid} className="fill-current" />
              </g>
            </svg>
            {label[display.locale]}
          </label>
        ))}
      </div>
      <Notes name={name} help={help} />
    </fieldset>
  );
}
