import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import type { ColumnHeading } from "@/lib/tables/column";
import { needsUnit, unitsOf } from "@/lib/tables/import/file-units";
import { columnLetter } from "@/lib/tables/import/grid";
import { importTexts } from "./texts";

interface UnitChoiceProps {
  column: ColumnHeading;
  position: number;
  unit: string | null;
  locale: Locale;
}

export function UnitChoice({ column, position, unit, locale }: UnitChoiceProps): ReactNode {
  const t = importTexts[locale];
  const offered = unitsOf(column);
  const names = unit && offered.length > 0 && !offered.includes(unit) ? [...offered, unit] : offered;
  if (names.length < 2) return names[0];
  return (
    <select
      className="input min-w-24"
      name={`unit.${position}`}
      aria-label={t.unitOf(columnLetter(position))}
      defaultValue={names.find((name) => name === unit)}
    >
      {needsUnit(column) && <option value="">{t.chooseUnit}</option>}
      {names.map((name) => (
        <option key={name}>{name}</option>
      ))}
    </select>
  );
}
