import type { Cell } from "../column";
import type { TableName } from "../rows";
import { TABLES } from "../tables";
import { headerLine, sourcesOf } from "./check-layout";
import { dataRows, misshapenRows } from "./data-rows";
import { type FileFinding, fileError } from "./fault";
import type { DecimalMark } from "./file-numbers";
import type { Grid } from "./grid";
import { detectLayout, type Layout, type Mapping, mappedKeys } from "./layout";
import { cellReader } from "./read-cells";

/** What the file cannot tell, stated by whoever imports it. */
export interface ReadOptions {
  decimalMark?: DecimalMark;
  forceUnit?: string;
  mapping?: Mapping;
}

export interface ReadTable {
  layout: Layout;
  /** The first rows of data, by which people recognize the columns. */
  samples: Grid;
  /** Each row's cells by column key. A cell that could not be read is absent, and has a finding. */
  records: { line: number; cells: Map<string, Cell> }[];
  findings: FileFinding[];
}

/** Reads a file's cells as values of a table's columns. It knows nothing of the rows that the table already has. */
export function readTable(grid: Grid, name: TableName, { decimalMark, forceUnit, mapping }: ReadOptions): ReadTable {
  const { columns, keyColumns } = TABLES[name];
  const detected = detectLayout(grid, columns, forceUnit);
  const layout = mapping ? { ...detected, ...mapping, ambiguous: [] } : detected;
  const line = headerLine(layout);
  const { rows, findings: skipped } = dataRows(grid, layout);
  const unread = (...findings: FileFinding[]): ReadTable => ({
    layout,
    samples: rows.slice(0, 3),
    records: [],
    findings,
  });

  const keys = mappedKeys(layout);
  if (keys.size === 0) {
    const example = columns
      .slice(0, 3)
      .map(({ key }) => key)
      .join(", ");
    return unread(fileError("noHeader", { line: grid[0]?.line ?? 1 }, (t) => t.noHeader(example)));
  }
  const { sources, findings: columnFindings } = sourcesOf(layout, columns, rows);
  const missingKeys = keyColumns.filter((key) => !keys.has(key));
  if (missingKeys.length > 0) {
    return unread(
      ...missingKeys.map((column) => fileError("missingColumn", { line, column }, (t) => t.missingKey)),
      ...columnFindings,
    );
  }
  if (rows.length === 0) return unread(fileError("noRows", { line }, (t) => t.noRows));

  const misshapen = misshapenRows(rows, layout, mapping !== undefined);
  const shifted = new Set(misshapen.filter(({ rule }) => rule === "longRow").map((finding) => finding.line));
  const sound = rows.filter((row) => !shifted.has(row.line));
  const findings = [...columnFindings, ...skipped, ...misshapen];
  const read = cellReader(
    sources,
    sound.map(({ cells }) => cells),
    decimalMark,
  );
  const records = sound.map((row) => {
    const cells = new Map<string, Cell>();
    for (const source of sources) {
      const { column, position } = source;
      const parsed = read(source, source.rawIn(row.cells));
      if ("cell" in parsed) cells.set(column.key, parsed.cell);
      else
        findings.push(
          fileError(parsed.rule ?? "invalidCell", { line: row.line, column: column.key, position }, parsed.fault),
        );
    }
    return { line: row.line, cells };
  });
  return { ...unread(), records, findings };
}
