import type { ColumnHeading } from "../column";
import { type FileFinding, fileError, fileWarning } from "./fault";
import { needsUnit, unitsOf } from "./file-units";
import { columnLetter, type Grid } from "./grid";
import type { Layout } from "./layout";
import type { Source } from "./read-cells";

export function headerLine({ headerRows, firstLine }: Layout): number {
  return headerRows.at(-1)?.line ?? firstLine;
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
      else if (rows.some(({ cells }) => (cells[position] ?? "") !== "")) {
        findings.push(fileWarning("ignoredColumn", place, (t) => t.ignoredColumn));
      }
      return;
    }
    const earlier = positions.get(column.key);
    positions.set(column.key, position);
    const units = unitsOf(column);
    const unit = unitName === null && !needsUnit(column) ? units[0] : units.find(({ name }) => name === unitName);
    if (earlier !== undefined) {
      sources.delete(column.key);
      findings.push(fileError("ambiguousColumn", place, (t) => t.repeatedColumn(columnLetter(earlier))));
    } else if (!unit && units.length > 0) {
      findings.push(fileError("ambiguousUnit", place, (t) => t.noUnit(units.map(({ name }) => name).join(", "))));
    } else sources.set(column.key, { column, unit, position, rawIn: (cells) => cells[position] ?? "" });
  });

  for (const column of columns) {
    const value = layout.fixed[column.key];
    if (!value || positions.has(column.key)) continue;
    sources.set(column.key, { column, unit: unitsOf(column)[0], position: null, rawIn: () => value });
  }
  // In the table's order, so that a text is written before its translation.
  return { sources: columns.flatMap(({ key }) => sources.get(key) ?? []), findings };
}
