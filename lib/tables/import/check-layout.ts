import { foreignCurrencyIn } from "../../quantities/measure";
import type { ColumnHeading } from "../column";
import { isEmptyText } from "../cells";
import { type FileFinding, fileError, fileWarning } from "./fault";
import { needsUnit, unitFor, unitsOf } from "./file-units";
import { columnLetter, type Grid, type RawCell, rawText } from "./grid";
import type { Layout } from "./layout";
import type { Source } from "./read-cells";

export function headerLine({ headerRows, firstLine }: Layout): number {
  return headerRows.at(-1)?.line ?? firstLine;
}

const asWarning = (finding: FileFinding): FileFinding => ({ ...finding, severity: "warning" });

function carriesUnit(cell: RawCell | undefined): boolean {
  return isEmptyText(rawText(cell)) || /\p{L}$/u.test(rawText(cell));
}

/** Why a column that holds values is not read. That stops the import where its figures were surely meant to come in. */
function leftOut(layout: Layout, columns: readonly ColumnHeading[], position: number): FileFinding {
  const place = { line: headerLine(layout), position };
  const misread = layout.misread.find((each) => each.position === position);
  if (!misread) return fileWarning("ignoredColumn", place, (t) => t.ignoredColumn);
  const { key, misreading } = misread;
  const finding = fileError(misreading.cause, { ...place, column: key }, misreading.fault);
  const isNeeded =
    misreading.cause !== "unknownUnit" ||
    columns.some((column) => column.key === key && (column.required || column.kind === "money"));
  return isNeeded && !layout.columns.some((other) => other.key === key) ? finding : asWarning(finding);
}

/** The columns that can be read, and what is wrong with the others. */
export function sourcesOf(
  layout: Layout,
  columns: readonly ColumnHeading[],
  rows: Grid,
): { sources: Source[]; findings: FileFinding[] } {
  const line = headerLine(layout);
  const sources = new Map<string, Source>();
  const findings: FileFinding[] = [];
  const positions = new Map<string, number>();

  layout.columns.forEach(({ key, unit: unitName }, position) => {
    const column = columns.find((known) => known.key === key);
    const place = { line, position, column: column?.key ?? null };
    if (!column) {
      if (layout.ambiguous.includes(position))
        findings.push(fileError("ambiguousColumn", place, (t) => t.ambiguousLetter));
      else if (rows.some(({ cells }) => (cells[position] ?? "") !== ""))
        findings.push(leftOut(layout, columns, position));
      return;
    }
    const earlier = positions.get(column.key);
    positions.set(column.key, position);
    const offered = unitsOf(column);
    // No mapping makes reais of a column that says it is in dollars.
    const currency = column.kind === "money" && foreignCurrencyIn(layout.headers[position] ?? "");
    const foreign = currency
      ? unitFor(column, currency)
      : layout.misread.find((each) => each.position === position && each.misreading.cause === "currency")?.misreading;
    const unit = foreign ?? (unitName === null || offered.length === 0 ? undefined : unitFor(column, unitName));
    if (earlier !== undefined) {
      sources.delete(column.key);
      findings.push(fileError("ambiguousColumn", place, (t) => t.repeatedColumn(columnLetter(earlier))));
    } else if (unit && "fault" in unit) {
      findings.push(fileError(foreign ? "currency" : "ambiguousUnit", place, unit.fault));
    } else if (!unit && needsUnit(column) && !rows.every(({ cells }) => carriesUnit(cells[position]))) {
      const finding = fileError("ambiguousUnit", place, (t) =>
        (column.required ? t.noUnit : t.noUnitLeftOut)(offered.join(", ")),
      );
      findings.push(column.required ? finding : asWarning(finding));
    } else sources.set(column.key, { column, unit, position, rawIn: (cells) => cells[position] ?? "" });
  });

  for (const column of columns) {
    const value = layout.fixed[column.key];
    if (!value || positions.has(column.key)) continue;
    sources.set(column.key, { column, unit: undefined, position: null, rawIn: () => value });
  }
  // In the table's order, so that a text is written before its translation.
  return { sources: columns.flatMap(({ key }) => sources.get(key) ?? []), findings };
}
