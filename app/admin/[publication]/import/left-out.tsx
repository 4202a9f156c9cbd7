import type { ReactNode } from "react";
import { Checkbox } from "@/app/_components/form/controls";
import type { Locale } from "@/lib/i18n";
import type { ColumnHeading } from "@/lib/tables/column";
import type { TableName } from "@/lib/tables/rows";
import { importedColumns } from "@/lib/tables/tables";
import { CellField } from "./cell-field";
import { importTexts } from "./texts";

/** What a printed table states once, in its title, and not in a column. */
const OFTEN_FIXED = ["manufacturer", "series", "lead_time_days"];
/** What no two rows share, or what changes nothing. */
const NEVER_FIXED = ["code", "fixed_unit", "former_codes", "description", "currency"];

interface LeftOutProps {
  table: TableName;
  /** The key that each column of the file is read as. */
  mapped: (string | null)[];
  estimable: number;
  locale: Locale;
}

/** What the file leaves out: values for all its rows, and the root diameter that can be estimated. */
export function LeftOut({ table, mapped, estimable, locale }: LeftOutProps): ReactNode {
  const t = importTexts[locale];
  const lacking = importedColumns(table).filter(({ key }) => !mapped.includes(key) && !NEVER_FIXED.includes(key));
  const usual = lacking.filter(({ key }) => OFTEN_FIXED.includes(key));
  const others = lacking.filter((column) => !usual.includes(column));
  const fields = (columns: ColumnHeading[]): ReactNode => (
    <div className="grid gap-4 empty:hidden sm:grid-cols-2 lg:grid-cols-4">
      {columns.map((column) => (
        <CellField key={column.key} name={`mapping.fixed.${column.key}`} column={column} locale={locale} />
      ))}
    </div>
  );
  if (lacking.length === 0 && estimable === 0) return null;
  return (
    <section className="stack border-t border-line pt-4">
      <div>
        <h3>{t.leftOut}</h3>
        <p className="help">{t.fixedHelp}</p>
      </div>
      {fields(usual)}
      {estimable > 0 && <Checkbox name="estimateRoot" label={t.estimateRoot} help={t.estimateRootHelp(estimable)} />}
      {others.length > 0 && (
        <details className="fold">
          <summary>{t.otherValues}</summary>
          {fields(others)}
        </details>
      )}
    </section>
  );
}
