import type { ReactNode } from "react";
import { applies, rangeOf } from "@/lib/link/fields";
import { shownText, statedBy } from "@/lib/link/typed";
import { unitLabel } from "@/lib/quantities/units";
import { INPUTS } from "@/lib/sizing/inputs";
import { useDefaultText } from "./controls";
import { Fold } from "./fold";
import { groupFields, namesIn } from "./group-fields";
import { useAxis } from "./linked-form";
import { axisFormTexts } from "./texts";

export function FoldedFields(): ReactNode {
  const { text, fields, display } = useAxis();
  const defaultText = useDefaultText();
  const t = axisFormTexts[display.locale];
  const withUnit = (name: string, value: string): string =>
    value && applies(name, fields) ? `${value} ${unitLabel(rangeOf(name)?.unit ?? "", display.units)}`.trim() : "";
  const typed = (name: string): string => withUnit(name, shownText(fields, name, display));
  const inForce = (name: string): string => typed(name) || withUnit(name, defaultText(name));
  const cycle = Object.entries(INPUTS.cycle.options).find(([kind]) => kind === text("cycle"));
  const limits = namesIn("accuracy").map(typed);

  return (
    <div>
      <Fold
        title={t.groups.cycle}
        wanted={fields.cycle === "duty" || fields.cycle === "machining"}
        digest={[
          cycle?.[1][display.locale],
          ...[statedBy(fields, "accel"), "cuttingForceN", "processForceN", "counterweightKg"].map(typed),
        ]}
      >
        {groupFields("cycle")}
      </Fold>
      <Fold title={t.groups.shaft} digest={[text("grade"), `${t.spanDigest} ${typed("bearingSpanMm") || t.automatic}`]}>
        {groupFields("shaft")}
      </Fold>
      <Fold
        title={t.groups.motor}
        digest={[inForce("motorMaxRpm"), `${inForce("gearRatio")}:1`, `η ${inForce("efficiency")}`]}
      >
        {groupFields("motor")}
      </Fold>
      <Fold
        title={t.groups.safety}
        digest={[
          `fw ${typed("operationFactor") || t.automatic}`,
          `fs ${inForce("staticFactor")}`,
          `${text("reliabilityPercent")} %`,
        ]}
      >
        {groupFields("safety")}
      </Fold>
      <Fold title={t.groups.accuracy} digest={limits.some(Boolean) ? limits : [t.noLimits]}>
        {groupFields("accuracy")}
      </Fold>
    </div>
  );
}
