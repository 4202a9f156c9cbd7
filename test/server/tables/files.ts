import writeWorkbook from "write-excel-file/node";
import { describeFinding } from "@/lib/tables/import/describe";
import { checkNutsFile } from "@/server/tables/check-nuts-file";
import { type FileOptions, readTableFile } from "@/server/tables/read-file";

export const HEADER =
  "code,manufacturer,series,nominal_diameter_mm,lead_mm,root_diameter_mm,dynamic_rating_n,static_rating_n,D,L,A,W,Q";

/** Three nuts as OBR and Bressane print them, the first rated at 1,100 and 2,200 kgf. */
export const LINES = [
  "RFSW2010-2.5P,OBR,RFSW,20,10,16,10787.315,21574.63,52,61,82,67,M6x1",
  "BF.32.05,Bressane,BF,32,5,28.5,21200,51600,48,48,73,60,",
  "BS.25.05,Bressane,BS,25,5,21.2,19000,48000,40,34,,,",
];
export const CLEAN = [HEADER, ...LINES, ""].join("\n");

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
