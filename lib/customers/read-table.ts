import { inEveryLanguage } from "../i18n";
import type { DecimalMark } from "../quantities/decimal-mark";
import type { Cell } from "../tables/column";
import { sourcesOf } from "../tables/import/check-layout";
import { misshapenRows } from "../tables/import/data-rows";
import { type FileFinding, fileError, fileWarning } from "../tables/import/fault";
import { filledCells, type Grid, type GridRow, MAX_HEAD_ROWS, rawText } from "../tables/import/grid";
import { detectLayout, type Layout, mappedKeys } from "../tables/import/layout";
import { cellReader } from "../tables/import/read-cells";
import { GARBLED } from "../tables/import/read-table";
import { mapInSteps, type Steps } from "../tables/steps";
import { customerImportTexts } from "./import.texts";
import { type CustomerRow, readRow } from "./read-row";
import { CUSTOMER_COLUMNS } from "./table";

export interface CustomerTable {
  layout: Layout;
  /** Those without a fault. */
  rows: CustomerRow[];
  findings: FileFinding[];
  /** False where the fault is the whole file's, and no row can be trusted. */
  isReadable: boolean;
}

const NAMING_COLUMNS = ["company", "trade_name", "name", "contact"];
const EXAMPLE = "Empresa, CNPJ, Contato, E-mail, Telefone";

const wholeText = (row: GridRow): string => filledCells(row).map(rawText).join("\t");

/** One row alone is the header: a customer is all words too, and must never be taken for its second line. */
function layoutOf(grid: Grid): Layout {
  const layouts = grid.slice(0, MAX_HEAD_ROWS).map((row) => detectLayout([row], CUSTOMER_COLUMNS));
  return layouts.reduce((best, next) => (mappedKeys(next).size > mappedKeys(best).size ? next : best));
}

export function* readCustomerTable(grid: Grid, decimalMark?: DecimalMark): Steps<CustomerTable> {
  const layout = layoutOf(grid);
  const [header] = layout.headerRows;
  const unread = (...findings: FileFinding[]): CustomerTable => ({ layout, rows: [], findings, isReadable: false });
  if (!header || !NAMING_COLUMNS.some((key) => mappedKeys(layout).has(key))) {
    return unread(fileError("noHeader", { line: grid[0]?.line ?? 1 }, (t) => t.noHeader(EXAMPLE)));
  }
  const data = grid.filter((row) => row.line > header.line && wholeText(row) !== wholeText(header));
  if (data.length === 0) return unread(fileError("noRows", { line: header.line }, (t) => t.noRows));
  const { sources, findings } = sourcesOf(layout, CUSTOMER_COLUMNS, data);
  if (findings.some(({ severity }) => severity === "error")) return unread(...findings);

  const misshapen = misshapenRows(data, layout, false);
  const shifted = new Set(misshapen.filter(({ severity }) => severity === "error").map(({ line }) => line));
  const sound = data.filter(({ line }) => !shifted.has(line));
  const read = yield* cellReader(
    sources,
    sound.map(({ cells }) => cells),
    decimalMark,
  );
  const placeOf = (line: number, column: string): Pick<FileFinding, "line" | "column" | "position"> => ({
    line,
    column,
    position: sources.find((source) => source.column.key === column)?.position ?? null,
  });
  let hasBothPhones = false;
  const rows = yield* mapInSteps("reading", sound, ({ line, cells }) => {
    const values = new Map<string, Cell>();
    const unreadable = sources.flatMap((source) => {
      const parsed = read(source, source.rawIn(cells));
      if ("fault" in parsed) return { column: source.column.key, message: parsed.fault };
      values.set(source.column.key, parsed.cell);
      if (GARBLED.test(String(parsed.cell)))
        findings.push(fileWarning("garbledText", placeOf(line, source.column.key), (t) => t.garbledText));
      return [];
    });
    if (unreadable.length === 0 && [...values.values()].every((cell) => cell === null)) return [];
    hasBothPhones ||= Boolean(values.get("phone") && values.get("mobile"));
    const row = unreadable.length > 0 ? unreadable : readRow(line, values);
    if (!Array.isArray(row)) return [row];
    findings.push(...row.map(({ column, message }) => fileError("invalidCell", placeOf(line, column), message)));
    return [];
  });
  if (hasBothPhones) {
    const message = inEveryLanguage((locale) => customerImportTexts[locale].bothPhones);
    findings.push({ ...fileError("bothPhones", placeOf(header.line, "phone"), message), severity: "warning" });
  }
  return { layout, rows: rows.flat(), findings: [...findings, ...misshapen], isReadable: true };
}
