import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { NEWCOMER_TABLES } from "@/lib/tables/import/newcomers";
import { TABLES } from "@/lib/tables/tables";
import { CellField } from "./cell-field";
import type { Preview } from "./state";
import { importTexts } from "./texts";

/** The fields without which a manufacturer or a series cannot be created along with the import. */
export function Newcomers({ missing, locale }: { missing: Preview["missing"]; locale: Locale }): ReactNode {
  const t = importTexts[locale];
  return NEWCOMER_TABLES.flatMap((table) => {
    const { columns, keyColumns } = TABLES[table];
    return missing[table].map((cells, index) => {
      const [path, name] = [`create.${table}.${index}`, keyColumns.map((key) => cells[key]).join(" ")];
      return (
        <div
          key={`${table} ${name}`}
          role="group"
          aria-label={t.create[table](name)}
          className="stack border-t border-line pt-4"
        >
          <div>
            <h3>{t.create[table](name)}</h3>
            <p className="help">{t.createHelp[table]}</p>
          </div>
          <div className="grid gap-4 sm:grid-cols-2 lg:grid-cols-4">
            {columns
              .filter(({ required }) => required)
              .map((column) =>
                keyColumns.includes(column.key) ? (
                  <input key={column.key} type="hidden" name={`${path}.${column.key}`} value={cells[column.key]} />
                ) : (
                  <CellField key={column.key} name={`${path}.${column.key}`} column={column} locale={locale} />
                ),
              )}
          </div>
        </div>
      );
    });
  });
}
