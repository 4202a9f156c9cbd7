import type { Locale } from "@/lib/i18n";
import type { ColumnHeading } from "@/lib/tables/column";
import { type FileFinding, fileWarning } from "@/lib/tables/import/fault";
import { columnLetter, type Grid, type Sheet } from "@/lib/tables/import/grid";
import { detectLayout, mappedKeys } from "@/lib/tables/import/layout";
import { importFaultTexts } from "@/lib/tables/import/texts";
import { wordKey } from "@/lib/tables/words";
import { invalidField } from "../request/refusal";

/** The table that is looked for in a file. */
export interface Sought {
  columns: readonly ColumnHeading[];
  keyColumns: readonly string[];
}

export interface OpenedFile {
  grid: Grid;
  /** Warnings of what the file holds besides, and was left out. */
  findings: FileFinding[];
}

const MOST_LISTED = 10;

const listed = (items: (string | number)[]): string =>
  items.slice(0, MOST_LISTED).join(", ") + (items.length > MOST_LISTED ? "…" : "");
const names = (sheets: Sheet[]): string => listed(sheets.map(({ name }) => `“${name}”`));

function opened({ name, grid, hiddenLines, hiddenColumns }: Sheet, rivals: Sheet[]): OpenedFile {
  const line = grid[0]?.line ?? 1;
  const [hidden, shown] = [rivals.filter(({ isHidden }) => isHidden), rivals.filter(({ isHidden }) => !isHidden)];
  const findings = [
    hidden.length > 0 && fileWarning("hiddenSheet", { line }, (t) => t.hiddenSheets(name, names(hidden))),
    shown.length > 0 && fileWarning("otherSheet", { line }, (t) => t.otherSheets(name, names(shown))),
    hiddenLines.length > 0 &&
      fileWarning("hiddenRows", { line: hiddenLines[0] ?? line }, (t) =>
        t.hiddenRows(hiddenLines.length, listed(hiddenLines)),
      ),
    hiddenColumns.length > 0 &&
      fileWarning("hiddenColumns", { line }, (t) => t.hiddenColumns(listed(hiddenColumns.map(columnLetter)))),
  ];
  return { grid, findings: findings.filter((finding) => finding !== false) };
}

/** The sheet that is named, or the only visible one that holds the table. A hidden one is read only by its name. */
export function chooseSheet(
  sheets: Sheet[],
  { columns, keyColumns }: Sought,
  name: string | undefined,
  locale: Locale,
): OpenedFile {
  const t = importFaultTexts[locale];
  const filled = sheets.filter(({ grid }) => grid.length > 0);
  if (name) {
    const named =
      filled.find((sheet) => sheet.name === name) ?? filled.find((sheet) => wordKey(sheet.name) === wordKey(name));
    if (!named) throw invalidField("sheet", t.noSuchSheet(names(filled)));
    return opened(named, []);
  }
  const judged = filled
    .map((sheet) => {
      const keys = mappedKeys(detectLayout(sheet.grid, columns));
      return { ...sheet, known: keys.size, fits: keys.size > 0 && keyColumns.every((key) => keys.has(key)) };
    })
    .sort((a, b) => b.known - a.known);
  const visible = judged.filter(({ isHidden }) => !isHidden);
  const fitting = visible.filter(({ fits }) => fits);
  if (fitting.length > 1) {
    throw invalidField(
      "sheet",
      t.manySheets(names(filled.filter((sheet) => fitting.some(({ name }) => name === sheet.name)))),
    );
  }
  const chosen = fitting[0] ?? visible[0];
  if (!chosen && judged.length > 0) throw invalidField("sheet", t.onlyHiddenSheets(names(judged)));
  if (!chosen) return { grid: [], findings: [] };
  const rivals = judged.filter(
    (sheet) => sheet !== chosen && (sheet.fits || sheet.known >= Math.max(3, chosen.known - 1)),
  );
  return opened(chosen, rivals);
}
