import writeWorkbook from "write-excel-file/node";
import { describeFinding } from "@/lib/tables/import/describe";
import { checkNutsFile } from "@/server/tables/merge-into-draft";
import { type FileOptions, readTableFile } from "@/server/tables/read-file";

export function workbook(...sheets: [name: string, rows: unknown[][]][]) {
  return writeWorkbook(sheets.map(([sheet, data]) => ({ sheet, data, dateFormat: "dd/mm/yyyy" }))).toBuffer();
}

/** What `fuso catalog check` makes of a file. */
export async function check(file: string | Uint8Array, options: Partial<FileOptions> = {}) {
  const read = await readTableFile(Buffer.from(file), { table: "nuts", ...options }, "en");
  const merge = await checkNutsFile(read);
  const findings = merge.findings.map((finding) => describeFinding(finding, "nuts", read.layout, "en"));
  const places = (severity: string) =>
    findings
      .filter((finding) => finding.severity === severity)
      .map((f) => `${f.line}${f.columnLetter ?? ""} ${f.rule}`);
  return { nuts: merge.rows.map(({ row }) => row), findings, errors: places("error"), warnings: places("warning") };
}
