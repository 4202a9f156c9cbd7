"use client";

import type { ReactNode } from "react";
import { OWN_NUT_INPUTS } from "@/lib/sizing/inputs/own-nut";
import { DEFAULTS } from "@/lib/sizing/limits";
import { fieldsOf } from "./controls";
import { FoldedFields } from "./folded-fields";
import { groupFields } from "./group-fields";
import { useAxis } from "./linked-form";
import { axisFormTexts } from "./texts";

/** OBR's reference lives, by kind of machine. */
const LIFE_PRESETS_H = { machiningCentre: 20_000, automaticControl: 15_000, production: 10_000, otherEquipment: 5_000 };

function LifePresets(): ReactNode {
  const { fields, set, display } = useAxis();
  const current = Number(fields.requiredLifeH || DEFAULTS.requiredLifeH);
  const labels: Record<string, string> = axisFormTexts[display.locale].lives;
  return (
    <div className="row -mt-1.5 col-span-2 gap-1 noscript:hidden">
      {Object.entries(LIFE_PRESETS_H).map(([machine, lifeH]) => (
        <button
          key={machine}
          type="button"
          className="chip"
          aria-pressed={lifeH === current}
          onClick={() => set("requiredLifeH", String(lifeH))}
        >
          {labels[machine]}
        </button>
      ))}
    </div>
  );
}

interface AxisPanelProps {
  withOwnNut?: boolean;
  /** The outcome in a few words, for a phone, where the results are below the form. */
  children: ReactNode;
}

/** Asks for few things, and folds the rest away. It scrolls by itself, so that the results stay in view. */
export function AxisPanel({ withOwnNut, children }: AxisPanelProps): ReactNode {
  const t = axisFormTexts[useAxis().display.locale];
  return (
    <div className="axis-panel card stack gap-3 lg:sticky lg:top-4 lg:max-h-[calc(100vh-2rem)] lg:overflow-y-auto print:max-h-none">
      {withOwnNut && (
        <>
          <h2>{t.groups.ownNut}</h2>
          <div className="axis-grid mb-2">{fieldsOf(OWN_NUT_INPUTS, "nut.")}</div>
        </>
      )}
      <h2>{t.title}</h2>
      <div className="axis-grid">
        {groupFields("axis")}
        <LifePresets />
      </div>
      <FoldedFields />
      <a href="#results" className="button primary sticky bottom-3 z-10 shadow-lg lg:hidden">
        {children} ↓
      </a>
      <noscript>
        <button className="button primary w-full">{t.calculate}</button>
      </noscript>
    </div>
  );
}
