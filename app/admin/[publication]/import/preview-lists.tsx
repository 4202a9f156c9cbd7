import type { ReactNode } from "react";
import { DataTable, Headings } from "@/app/_components/list";
import type { Locale } from "@/lib/i18n";
import { DASH } from "@/lib/quantities/numbers";
import type { Display } from "@/lib/quantities/units";
import { formatChanged, headingOf } from "@/lib/tables/cells";
import type { TableName } from "@/lib/tables/rows";
import { importedColumns, TABLES } from "@/lib/tables/tables";
import type { Preview } from "./state";
import { importTexts } from "./texts";

/** A column's place in the file, set apart from the letters that name dimensions. */
export function Letter({ children }: { children: string }): ReactNode {
  return (
    <span className="mr-1 inline-block min-w-6 rounded bg-line/60 px-1 text-center text-xs leading-5 text-muted">
      {children}
    </span>
  );
}

interface FindingListProps {
  table: TableName;
  label: string;
  findings: Preview["findings"]["rows"];
  locale: Locale;
}

export function FindingList({ table, label, findings, locale }: FindingListProps): ReactNode {
  const t = importTexts[locale];
  return (
    <DataTable label={label}>
      <Headings names={[t.line, t.column, t.item, t.finding]} />
      <tbody>
        {findings.map(({ line, column, columnLetter, header, rowName, message }, index) => (
          <tr key={index} className="align-top">
            <td>{line}</td>
            <td>
              {columnLetter && <Letter>{columnLetter}</Letter>}{" "}
              {importedColumns(table).find(({ key }) => key === column)?.label[locale] ?? header}
            </td>
            <td className="whitespace-nowrap">{rowName ?? DASH}</td>
            <td className="min-w-64">{message}</td>
          </tr>
        ))}
      </tbody>
    </DataTable>
  );
}

interface RowListProps {
  table: TableName;
  view: Preview["view"];
  rows: Preview["rows"]["rows"];
  display: Display;
}

/** The rows as they were read, with a column for each cell that any of them fills or changes. */
export function RowList({ table, view, rows, display }: RowListProps): ReactNode {
  const t = importTexts[display.locale];
  const { columns: all, keyColumns } = TABLES[table];
  const touched = new Set(rows.flatMap(({ changes }) => changes.map(({ column }) => column)));
  const columns = all.filter(({ key }) => touched.has(key) && !keyColumns.includes(key));
  return (
    <DataTable label={t.views[view]}>
      <Headings names={[t.line, t.item, ...columns.map((column) => headingOf(column, display))]} />
      <tbody>
        {rows.map(({ line, name, changes }) => (
          <tr key={name} className="align-top">
            <td className="w-16">{line}</td>
            <th scope="row" className="whitespace-nowrap">
              {name}
            </th>
            {columns.map((column) => {
              const change = changes.find(({ column: key }) => key === column.key);
              return (
                <td
                  key={column.key}
                  className={column.kind === "text" && !column.notation ? "min-w-64" : "whitespace-nowrap"}
                >
                  {change && view === "changed" ? (
                    <>
                      <del className="text-muted">{formatChanged(column, change, "before", display)}</del> →{" "}
                      <ins className="font-semibold no-underline">
                        {formatChanged(column, change, "after", display)}
                      </ins>
                    </>
                  ) : (
                    change && formatChanged(column, change, "after", display)
                  )}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </DataTable>
  );
}
