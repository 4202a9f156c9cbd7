import type { Locale } from "@/lib/i18n";
import { formatCell, headingOf, inNewtons } from "@/lib/tables/cells";
import type { Cell, ColumnHeading } from "@/lib/tables/column";
import type { Rows, TableName } from "@/lib/tables/rows";
import { mapInSteps } from "@/lib/tables/steps";
import { TABLES } from "@/lib/tables/tables";
import { paced } from "../catalog/pace";
import { writeWorkbook } from "./workbook/pool";
import { csvLines, type CsvValue, toCsv } from "./write-csv";

export const FILE_FORMATS = ["csv", "xlsx"] as const;
type FileFormat = (typeof FILE_FORMATS)[number];

function fileValue(column: ColumnHeading, cell: Cell, locale: Locale): CsvValue {
  if (typeof cell === "number") return column.kind === "money" ? cell / 100 : cell;
  return formatCell(column, cell, inNewtons(locale)) || null;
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
  const toValues = (row: Rows[Name]): CsvValue[] =>
    columns.map((column) => fileValue(column, column.read(row), locale));
  const body = await paced(mapInSteps("saving", rows, toValues));
  if (format === "xlsx") return writeWorkbook(label[locale], header, body);
  const lines = await paced(mapInSteps("saving", body, (values) => csvLines([values], locale)));
  return Buffer.concat([toCsv([header], locale), Buffer.from(lines.join(""))]);
}
