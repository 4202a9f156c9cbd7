import writeWorkbook from "write-excel-file/node";
import { guardText, unguardText } from "@/lib/tables/formula-guard";
import type { CsvValue } from "../write-csv";

/** A workbook's text is never a formula, so it is guarded only where importing would take its apostrophe for a guard. */
function workbookCell(value: CsvValue): { value: string; type: StringConstructor; format: "@" } | number | null {
  if (typeof value !== "string") return value;
  return { value: unguardText(value) === value ? value : guardText(value), type: String, format: "@" };
}

export function writeSheet(name: string, header: string[], body: CsvValue[][]): Promise<Buffer> {
  const rows = [
    header.map((value) => ({ value, fontWeight: "bold" as const })),
    ...body.map((row) => row.map(workbookCell)),
  ];
  return writeWorkbook(rows, {
    sheet: name,
    columns: header.map((text) => ({ width: Math.max(18, text.length + 2) })),
    stickyRowsCount: 1,
    stickyColumnsCount: 1,
  }).toBuffer();
}
