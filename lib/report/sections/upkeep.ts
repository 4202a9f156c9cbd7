import type { Manufacturer } from "../../catalog/model";
import type { Unit } from "../../quantities/units";
import type { Section } from "../model";
import type { Writer } from "./writer";

export function upkeepSection(manufacturer: Manufacturer, { t, q, display }: Writer): Section {
  const range = (min: number | null, max: number | null, unit: Unit): string => {
    if (min === null) return max === null ? t.notStated : `≤ ${q(max, unit)}`;
    return max === null ? `≥ ${q(min, unit)}` : t.range(q(min, ""), q(max, unit));
  };
  const interval = range(manufacturer.relubricationMinH, manufacturer.relubricationMaxH, "h");
  return {
    id: "upkeep",
    title: t.titles.upkeep,
    digest: interval,
    rows: [
      { label: t.materials, value: manufacturer.materials[display.locale] || t.notStated },
      { label: t.lubricant, value: manufacturer.lubrication[display.locale] || t.notStated },
      { label: t.relubrication, value: interval },
      { label: t.temperatureRange, value: range(manufacturer.minTemperatureC, manufacturer.maxTemperatureC, "°C") },
    ],
  };
}
