import { codeKey } from "../../catalog/lookup";
import { type CellChange, changedCells } from "../cells";
import type { Cell } from "../column";
import { type Finding, isBlocking } from "../finding";
import { listItems } from "../notations";
import { byAnyKey, withFormerCodes } from "../renames";
import { byKey, rowKey, type Rows, type TableName, type Tables } from "../rows";
import { mapInSteps, type Steps } from "../steps";
import { TABLES } from "../tables";
import { wordKey } from "../words";
import { headerLine } from "./check-layout";
import { type FileFinding, fileError } from "./fault";
import { mappedKeys } from "./layout";
import type { ReadTable } from "./read-table";

interface MergedRow<Row> {
  line: number;
  row: Row;
  status: "added" | "changed" | "unchanged";
  /** For an added row, all the cells that it fills. */
  changes: CellChange[];
  /** The key that it leaves. */
  renamedFrom?: string;
}

export interface Merge<Row> {
  rows: MergedRow<Row>[];
  /** Errors first, then by line. */
  findings: FileFinding[];
}

/** What the rows are merged into, and the plausibility rules for the table that results. */
interface Destination<Row> extends Pick<Tables, "manufacturers" | "series"> {
  rows: readonly Row[];
  check: (rows: Row[]) => Steps<Finding[]>;
}

/** A nut may lack these, but a table that does not mention them is more likely misread than complete. */
const ALSO_NEEDED: Partial<Record<TableName, string[]>> = { nuts: ["D", "L"] };

/** A spreadsheet saves about ten digits of a number, and that is no change. */
function isSame(old: Cell, cell: Cell): boolean {
  return typeof old === "number" && typeof cell === "number"
    ? Math.abs(old - cell) <= Math.abs(old) * 1e-9
    : old === cell;
}

/** Writes `obr` and `rfsw` as the catalog does. */
function respeller({
  manufacturers,
  series,
}: Pick<Tables, "manufacturers" | "series">): (cells: Map<string, Cell>, current: string) => void {
  const makers = new Map(manufacturers.map(({ name }) => [wordKey(name), name]));
  const codes = new Map(series.map(({ manufacturer, code }) => [`${manufacturer}\n${code.toUpperCase()}`, code]));
  return (cells, current) => {
    const maker = makers.get(wordKey(String(cells.get("manufacturer") ?? "")));
    if (maker) cells.set("manufacturer", maker);
    const code = codes.get(`${maker ?? current}\n${String(cells.get("series") ?? "").toUpperCase()}`);
    if (code) cells.set("series", code);
  };
}

function* mergeRows<Name extends TableName>(
  name: Name,
  { records }: ReadTable,
  into: Destination<Rows[Name]>,
): Steps<Merge<Rows[Name]>> {
  const table = TABLES[name];
  const existing = byAnyKey(name, into.rows);
  const respell = respeller(into);
  const lines = new Map<string, number>();
  const merge: Merge<Rows[Name]> = { rows: [], findings: [] };
  const keyColumns = table.columns.filter(({ key }) => table.keyColumns.includes(key));

  yield* mapInSteps("comparing", records, ({ line, cells }) => {
    if (!keyColumns.every(({ key }) => cells.has(key))) return;
    respell(cells, "");
    const named = keyColumns.reduce((row, { key, write }) => write(row, cells.get(key) ?? null), table.blank);
    const found = existing.get(rowKey(name, named));
    // A new code that names a row of the table as its former one renames that row.
    const former = listItems(String(cells.get("former_codes") ?? "")).map(codeKey);
    const before = found ?? former.flatMap((code) => existing.get(code) ?? [])[0];
    const key = rowKey(name, before ?? named);
    const earlier = lines.get(key);
    if (earlier !== undefined) {
      const place = { line, column: table.keyColumns.at(-1) };
      merge.findings.push(fileError("repeatedKey", place, (t) => t.repeatedKey(table.nameOf(named), earlier)));
      return;
    }
    lines.set(key, line);

    if (before && "manufacturer" in before && !cells.has("manufacturer")) respell(cells, before.manufacturer);
    // A row that is there keeps the spelling of its code.
    const laid = table.columns.reduce((written, column) => {
      const cell = cells.get(column.key);
      const stays = cell === undefined || (found && keyColumns.includes(column)) || isSame(column.read(written), cell);
      return stays ? written : column.write(written, cell);
    }, before ?? named);
    const row = before ? withFormerCodes(laid, before) : laid;
    const changes = changedCells(table, before ?? table.blank, row);
    const status = !before ? "added" : changes.length > 0 ? "changed" : "unchanged";
    merge.rows.push({ line, row, changes, status, ...(before && !found ? { renamedFrom: key } : {}) });
  });
  return merge;
}

function missingColumns<Name extends TableName>(
  name: Name,
  { layout, supplied = [] }: ReadTable,
  rows: MergedRow<Rows[Name]>[],
): FileFinding[] {
  const { columns, nameOf } = TABLES[name];
  const added = rows.find(({ status }) => status === "added");
  const keys = new Set([...mappedKeys(layout), ...supplied]);
  if (!added) return [];
  return columns
    .filter(({ key, required }) => (required || ALSO_NEEDED[name]?.includes(key)) && !keys.has(key))
    .map(({ key }) =>
      fileError("missingColumn", { line: headerLine(layout), column: key }, (t) => t.missingColumn(nameOf(added.row))),
    );
}

/** The plausibility findings on the file's rows, without the doubts about those that it leaves unchanged. */
function* implausible<Name extends TableName>(
  name: Name,
  rows: MergedRow<Rows[Name]>[],
  into: Destination<Rows[Name]>,
): Steps<FileFinding[]> {
  const inFile = new Map(rows.map((merged) => [rowKey(name, merged.row), merged]));
  const all = byKey(name, [...into.rows, ...rows.map(({ row }) => row)]);
  for (const { renamedFrom } of rows) if (renamedFrom) all.delete(renamedFrom);
  return (yield* into.check([...all.values()])).flatMap(({ table, rowKey: key, ...finding }) => {
    const merged = table === name ? inFile.get(key) : undefined;
    if (!merged || (merged.status === "unchanged" && !isBlocking(finding))) return [];
    return [{ ...finding, line: merged.line, position: null }];
  });
}

/** Lays a file's rows over a table by key. Columns that the file lacks keep their values, and no row is removed. */
export function* mergeTable<Name extends TableName>(
  name: Name,
  read: ReadTable,
  into: Destination<Rows[Name]>,
): Steps<Merge<Rows[Name]>> {
  const { rows, findings: repeated } = yield* mergeRows(name, read, into);
  const faults = [...read.findings, ...repeated, ...missingColumns(name, read, rows)];
  const named = new Set(faults.filter(isBlocking).map(({ line, column }) => `${line} ${column}`));
  const isNamed = ({ line, column }: FileFinding): boolean =>
    named.has(`${line} ${column}`) || named.has(`${headerLine(read.layout)} ${column}`);

  const names = new Map(rows.map(({ line, row }) => [line, TABLES[name].nameOf(row)]));
  const positions = new Map(read.layout.columns.map(({ key }, position) => [key, position]));
  const findings = [...faults, ...(yield* implausible(name, rows, into)).filter((finding) => !isNamed(finding))].map(
    (finding) => ({
      ...finding,
      rowName: finding.rowName ?? names.get(finding.line) ?? null,
      position: finding.position ?? (finding.column === null ? null : (positions.get(finding.column) ?? null)),
    }),
  );
  findings.sort(
    (a, b) => Number(isBlocking(b)) - Number(isBlocking(a)) || a.line - b.line || (a.position ?? 0) - (b.position ?? 0),
  );
  return { rows, findings };
}

export type RowCounts = Record<MergedRow<unknown>["status"], number>;

export function countRows({ rows }: Pick<Merge<unknown>, "rows">): RowCounts {
  const counts = { added: 0, changed: 0, unchanged: 0 };
  for (const { status } of rows) counts[status]++;
  return counts;
}
