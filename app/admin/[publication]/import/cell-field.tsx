import type { ReactNode } from "react";
import { Field, Select } from "@/app/_components/form/controls";
import type { Locale } from "@/lib/i18n";
import { inNewtons, unitOf } from "@/lib/tables/cells";
import type { ColumnHeading } from "@/lib/tables/column";
import { importTexts } from "./texts";

interface CellFieldProps {
  name: string;
  column: ColumnHeading;
  locale: Locale;
}

/** A field for one cell of a column, which may stay empty. */
export function CellField({ name, column, locale }: CellFieldProps): ReactNode {
  const label = column.label[locale];
  if (column.kind !== "choice") {
    return <Field name={name} label={label} unit={unitOf(column, inNewtons(locale))} maxLength={200} />;
  }
  const options = Object.entries(column.choices).map(([value, choice]) => ({ value, label: choice[locale] }));
  return (
    <Select name={name} label={label} options={[{ value: "", label: importTexts[locale].chooseUnit }, ...options]} />
  );
}
