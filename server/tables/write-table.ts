import writeWorkbook from "write-excel-file/node";
import type { Locale } from "@/lib/i18n";
import { formatCell, headingOf, inNewtons } from "@/lib/tables/cells";
import type { Cell, ColumnHeading } from "@/lib/tables/column";
import { guardText, unguardText } from "@/lib/tables/formula-guard";
import type { Rows, TableName } from "@/lib/tables/rows";
import { TABLES } from "@/lib/tables/tables";
import { type CsvValue, toCsv } from "./write-csv";

export const FILE_FORMATS = ["csv", "xlsx"] as const;
type FileFormat = (typeof FILE_FORMATS)[number];

function fileValue(column: ColumnHeading, cell: Cell, locale: Locale): CsvValue {
  if (typeof cell === "number") return column.kind === "money" ? cell / 100 : cell;
  return formatCell(column, cell, inNewtons(locale)) || null;
}

/** A workbook's text is never a formula, so it is guarded only where importing would take its apostrophe for a guard. */
function workbookCell(value: CsvValue): { value: string; type: StringConstructor; format: "@" } | number | null {
  if (typeof value !== "string") return value;
  return { value: unguardText(value) === value ? value : guardText(value), type: String, format: "@" };
}

/** A table with all its columns. English files are headed by the columns' keys, which programs can rely on. */
export async function writeTable<Name extends TableName>(
  name: Name,
  rows: readonly Rows[Name][],
  format: FileFormat,
  locale: Locale,
): Promise<Buffer> {
  const { columns, label } = TABLES[name];
  const header = columns.map((column) => (locale === "en" ? column.key : headingOf(column, inNewtons(locale))));
  const body = rows.map((row) => columns.map((column) => fileValue(column, column.read(row), locale)));
  if (format === "csv") return toCsv([header, ...body], locale);
  const sheet = [
    header.map((value) => ({ value, fontWeight: "bold" as const })),
    ...body.map((row) => row.map(workbookCell)),
  ];
  return writeWorkbook(sheet, {
    sheet: label[locale],
    columns: header.map((text) => ({ width: Math.max(18, text.length + 2) })),
    stickyRowsCount: 1,
    stickyColumnsCount: 1,
  }).toBuffer();
}
