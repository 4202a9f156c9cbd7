import { utils, write } from "@e965/xlsx";
import writeWorkbook from "write-excel-file/node";
import { describeFinding } from "@/lib/tables/import/describe";
import { checkNutsFile, type Completions } from "@/server/tables/merge-into-draft";
import { type FileOptions, readTableFile } from "@/server/tables/read-file";

export function workbook(...sheets: [name: string, rows: unknown[][]][]) {
  return writeWorkbook(sheets.map(([sheet, data]) => ({ sheet, data, dateFormat: "dd/mm/yyyy" }))).toBuffer();
}

/** What `fuso catalog check` makes of a file. */
export async function check(file: string | Uint8Array, options: Partial<FileOptions> & Completions = {}) {
  const read = await readTableFile(Buffer.from(file), { table: "nuts", ...options }, "en");
  const merge = await checkNutsFile(read, options);
  const findings = merge.findings.map((finding) => describeFinding(finding, "nuts", read.layout, "en"));
  const places = (severity: string) =>
    findings
      .filter((finding) => finding.severity === severity)
      .map((f) => `${f.line}${f.columnLetter ?? ""} ${f.rule}`);
  return { nuts: merge.rows.map(({ row }) => row), findings, errors: places("error"), warnings: places("warning") };
}

/** A cell is a value, or a number with its format. `shape` merges and hides, as SheetJS's sheets do. */
export function sheet(
  rows: unknown[][],
  { merges = [], ...shape }: { merges?: string[]; [key: string]: unknown } = {},
) {
  const cells = rows.map((row) => row.map((cell) => (Array.isArray(cell) ? { t: "n", v: cell[0], z: cell[1] } : cell)));
  return { ...utils.aoa_to_sheet(cells), "!merges": merges.map(utils.decode_range), ...shape };
}

/** A sheet whose name starts with "hidden" is so. */
export function book(sheets: Record<string, object>, bookType = "xlsx"): Buffer {
  const SheetNames = Object.keys(sheets);
  const Workbook = { Sheets: SheetNames.map((name) => ({ name, Hidden: name.startsWith("hidden") ? 1 : 0 })) };
  return write({ SheetNames, Sheets: sheets, Workbook }, { type: "buffer", bookType });
}
