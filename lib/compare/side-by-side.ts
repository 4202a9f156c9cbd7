import { DASH } from "../quantities/numbers";
import type { ComparedCell, ComparedRow, RowGroup } from "./model";

export type Labelled = { label: string; value: string } & Omit<ComparedCell, "text">;

/** Lines up columns by their labels. A column that lacks a row of another gets a dash there. */
export function sideBySide(columns: readonly (readonly Labelled[])[]): ComparedRow[] {
  const labels = new Set(columns.flat().map(({ label }) => label));
  return [...labels].map((label) => {
    const cells = columns.map((column): ComparedCell => {
      const { value = DASH, detail, tone } = column.find((row) => row.label === label) ?? {};
      return { text: value, detail, tone };
    });
    return { label, cells, differs: new Set(cells.map((cell) => JSON.stringify(cell))).size > 1 };
  });
}

export function onlyDifferences(groups: readonly RowGroup[]): RowGroup[] {
  return groups
    .map(({ title, rows }) => ({ title, rows: rows.filter(({ differs }) => differs) }))
    .filter(({ rows }) => rows.length > 0);
}
