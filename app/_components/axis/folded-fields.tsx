import type { ReactNode } from "react";
import { applies, rangeOf } from "@/lib/link/fields";
import { statedBy } from "@/lib/link/typed";
import { unitLabel } from "@/lib/quantities/units";
import type { AxisFieldName } from "@/lib/sizing/axis-fields.texts";
import { axisFormTexts } from "@/lib/sizing/axis-form.texts";
import { RELIABILITIES } from "@/lib/sizing/limits";
import { AxisField, AxisFlag, optionsOf, useDefaultText } from "./controls";
import { CycleFields } from "./cycle-fields";
import { Fold } from "./fold";
import { useAxis } from "./linked-form";

const LENGTHS = ["bearingSpanMm", "shaftLengthMm", "overrunMm"] as const;
const MOTOR = [
  "motorMaxRpm",
  "gearRatio",
  "motorRatedTorqueNm",
  "motorPeakTorqueNm",
  "motorInertiaKgMm2",
  "maxInertiaRatio",
  "couplingInertiaKgMm2",
  "motorStepsPerRev",
  "gearEfficiency",
  "efficiency",
  "backEfficiency",
] as const;
const WORKING_TIME = ["screwDutyPercent", "shiftsPerDay", "hoursPerShift", "daysPerYear"] as const;
const ACCURACY = [
  "maxPositioningErrorUm",
  "maxBacklashMm",
  "minTemperatureC",
  "maxTemperatureC",
  "temperatureRiseC",
] as const;

export function fieldsNamed(names: readonly AxisFieldName[]): ReactNode {
  return names.map((name) => <AxisField key={name} name={name} />);
}

export function FoldedFields(): ReactNode {
  const { text, fields, display } = useAxis();
  const defaultText = useDefaultText();
  const t = axisFormTexts[display.locale];
  const withUnit = (name: string, value: string): string =>
    value && applies(name, fields) ? `${value} ${unitLabel(rangeOf(name)?.unit ?? "", display.units)}`.trim() : "";
  const typed = (name: string): string => withUnit(name, text(name));
  const inForce = (name: string): string => typed(name) || withUnit(name, defaultText(name));
  const cycle = optionsOf(t.cycles).find(({ value }) => value === text("cycle"));
  const limits = ACCURACY.map(typed);

  return (
    <div>
      <Fold
        title={t.groups.cycle}
        wanted={fields.cycle === "duty" || fields.cycle === "machining"}
        digest={[
          cycle?.label,
          ...[statedBy(fields, "accel"), "cuttingForceN", "processForceN", "counterweightKg"].map(typed),
        ]}
      >
        <CycleFields />
      </Fold>
      <Fold title={t.groups.shaft} digest={[text("grade"), `${t.spanDigest} ${typed("bearingSpanMm") || t.automatic}`]}>
        <AxisField name="grade" options={optionsOf(t.grades)} />
        <AxisField name="preloadPercent" />
        {fieldsNamed(LENGTHS)}
        <AxisField name="ends" options={optionsOf(t.ends)} />
        <AxisField name="supportUnit" className="field col-span-2" />
        <AxisFlag name="orderSupportUnits" />
        <AxisFlag name="alwaysInTension" />
      </Fold>
      <Fold
        title={t.groups.motor}
        digest={[inForce("motorMaxRpm"), `${inForce("gearRatio")}:1`, `η ${inForce("efficiency")}`]}
      >
        {fieldsNamed(MOTOR)}
      </Fold>
      <Fold
        title={t.groups.safety}
        digest={[
          `fw ${typed("operationFactor") || t.automatic}`,
          `fs ${inForce("staticFactor")}`,
          `${text("reliabilityPercent")} %`,
        ]}
      >
        {fieldsNamed(["operationFactor", "staticFactor"])}
        <AxisField
          name="reliabilityPercent"
          options={RELIABILITIES.map((percent) => ({ value: `${percent}`, label: `${percent} %` }))}
        />
        <AxisField name="criticalSpeedRule" options={optionsOf(t.rules)} />
        {fieldsNamed(WORKING_TIME)}
      </Fold>
      <Fold title={t.groups.accuracy} digest={limits.some(Boolean) ? limits : [t.noLimits]}>
        {fieldsNamed(ACCURACY)}
      </Fold>
    </div>
  );
}
