import type { DecimalMark } from "../../quantities/decimal-mark";
import { isEmptyText } from "../cells";
import type { Cell } from "../column";
import type { TableName } from "../rows";
import { mapInSteps, type Steps } from "../steps";
import { importedColumns, TABLES } from "../tables";
import { headerLine, sourcesOf } from "./check-layout";
import { dataRows, misshapenRows } from "./data-rows";
import { type FileFinding, fileError, fileWarning } from "./fault";
import { type Grid, rawText } from "./grid";
import { detectLayout, type Layout, type Mapping, mappedKeys } from "./layout";
import { withLeadColumn } from "./lead-column";
import { cellReader } from "./read-cells";
import { type Lesson, lessonOf, recall } from "./remembered";
import { metresIn } from "./sold-by";
import { isOtherLength } from "./table-notes";

/** What the file cannot tell, stated by whoever imports it. */
export interface ReadOptions {
  decimalMark?: DecimalMark;
  forceUnit?: string;
  mapping?: Mapping;
  /** As a mapping's, for the columns that are found without one. */
  fixed?: Mapping["fixed"];
  /** From earlier imports, the latest first. A mapping goes before them. */
  lessons?: readonly Lesson[];
}

export interface FileRecord {
  line: number;
  /** By column key. A cell that could not be read is absent, and has a finding. */
  cells: Map<string, Cell>;
  /** Those of them that are absent for being empty. */
  lacking?: string[];
}

export interface ReadTable {
  layout: Layout;
  /** What to remember of the mapping, if one was stated. */
  lesson: Lesson | null;
  /** The first rows of data, by which people recognize the columns. */
  samples: Grid;
  records: FileRecord[];
  /** Columns that the file lacks, and that were filled in for it. */
  supplied?: string[];
  findings: FileFinding[];
}

/** What a lost encoding leaves: the replacement character, or UTF-8 read as Windows-1252. */
export const GARBLED = /\uFFFD|\p{Ll}Ã[\u00a1-\u00bf]|Ã[§©£ªµ³¡º]/u;

/** A price file may name its items by the seller's own codes alone. */
function withErpCodeAsKey(layout: Layout): Layout {
  if (mappedKeys(layout).has("code")) return layout;
  return {
    ...layout,
    columns: layout.columns.map((column) => (column.key === "erp_code" ? { ...column, key: "code" } : column)),
  };
}

function* layoutOf(
  grid: Grid,
  name: TableName,
  options: ReadOptions,
): Steps<Pick<ReadTable, "layout" | "lesson" | "findings">> {
  const { forceUnit, mapping, fixed, lessons = [] } = options;
  const columns = importedColumns(name);
  const detected = detectLayout(grid, columns, forceUnit);
  if (mapping) {
    const misread = detected.misread.filter(({ position }) => mapping.columns[position]?.key);
    const layout = {
      ...detected,
      ...mapping,
      fixed: { ...fixed, ...mapping.fixed },
      ambiguous: [],
      lenient: [],
      lengthNotes: [],
      misread,
    };
    return { layout, lesson: lessonOf(detected, mapping, columns), findings: [] };
  }
  const recalled = recall({ ...withErpCodeAsKey(detected), fixed: fixed ?? {} }, lessons, columns);
  const { rows } = yield* dataRows(grid.slice(0, 300), recalled.layout);
  const { layout, findings } = withLeadColumn(recalled.layout, rows);
  return { layout, lesson: null, findings: [...recalled.findings, ...findings] };
}

/** Reads a file's cells as values of a table's columns. It knows nothing of the rows that the table already has. */
export function* readTable(grid: Grid, name: TableName, options: ReadOptions): Steps<ReadTable> {
  const { keyColumns, fileColumns = [] } = TABLES[name];
  const columns = importedColumns(name);
  const { layout, lesson, findings: layoutFindings } = yield* layoutOf(grid, name, options);
  const line = headerLine(layout);
  const { rows, findings: skipped } = yield* dataRows(grid, layout);
  const unread = (...findings: FileFinding[]): ReadTable => ({
    layout,
    lesson,
    samples: rows.slice(0, 3),
    records: [],
    findings,
  });

  const keys = mappedKeys(layout);
  if (layout.columns.every(({ key }) => key === null) && layout.misread.length === 0) {
    const example = columns
      .slice(0, 3)
      .map(({ key }) => key)
      .join(", ");
    return unread(fileError("noHeader", { line: grid[0]?.line ?? 1 }, (t) => t.noHeader(example)));
  }
  const { sources, findings: columnFindings } = sourcesOf(layout, columns, rows);
  const missingKeys = keyColumns.filter((key) => !keys.has(key));
  if (missingKeys.length > 0) {
    const unknown = layout.headers
      .find((header, position) => header && layout.columns[position]?.key === null)
      ?.slice(0, 60);
    return unread(
      ...missingKeys.map((column) => fileError("missingColumn", { line, column }, (t) => t.missingKey(unknown))),
      ...columnFindings,
    );
  }
  const unknownColumn = columnFindings.find(({ rule }) => rule === "ignoredColumn");
  if (name === "prices" && unknownColumn && sources.every(({ column }) => column.kind === "text")) {
    return unread(
      fileError("missingColumn", { line, column: "price" }, (t) => t.noPrice),
      ...columnFindings,
    );
  }
  if (rows.length === 0) return unread(fileError("noRows", { line }, (t) => t.noRows));

  const misshapen = misshapenRows(rows, layout, options.mapping !== undefined);
  const shifted = new Set(misshapen.filter(({ rule }) => rule === "longRow").map((finding) => finding.line));
  const sound = rows.filter((row) => !shifted.has(row.line));
  const noteFindings = (name === "prices" ? [] : layout.lengthNotes).map(({ spelling, line }) =>
    fileWarning("notedUnit", { line }, (t) =>
      t.notedUnit(
        spelling,
        layout.columns.some(({ unit }) => unit && isOtherLength(unit)),
      ),
    ),
  );
  const findings = [...layoutFindings, ...noteFindings, ...columnFindings, ...skipped, ...misshapen];
  const read = yield* cellReader(
    sources,
    sound.map(({ cells }) => cells),
    options.decimalMark,
  );
  const soldBy = sources.find(({ column }) => column.key === "sales_unit");
  const records = yield* mapInSteps("reading", sound, (row) => {
    const record: FileRecord = { line: row.line, cells: new Map() };
    for (const source of sources) {
      const { column, position } = source;
      const raw = source.rawIn(row.cells);
      const place = { line: row.line, column: column.key, position };
      if (fileColumns.includes(column)) {
        record.cells.set(column.key, rawText(raw));
        continue;
      }
      const parsed = read(
        source,
        raw,
        column.key === "price" ? 1 / (metresIn(rawText(soldBy?.rawIn(row.cells))) ?? 1) : 1,
      );
      if ("cell" in parsed) {
        record.cells.set(column.key, parsed.cell);
        if (typeof parsed.cell === "string" && GARBLED.test(parsed.cell))
          findings.push(fileWarning("garbledText", place, (t) => t.garbledText));
        continue;
      }
      const finding = fileError(parsed.rule ?? "invalidCell", place, parsed.fault);
      findings.push(layout.lenient.includes(position ?? -1) ? { ...finding, severity: "warning" } : finding);
      if (isEmptyText(rawText(raw))) (record.lacking ??= []).push(column.key);
    }
    return record;
  });
  return { ...unread(), records, findings };
}
