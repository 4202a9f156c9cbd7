import { readHeading } from "../../quantities/heading";
import { parseTypedNumber } from "../../quantities/numbers";
import { meaningsOf } from "../../quantities/spellings";
import { isEmptyText, measureOfColumn } from "../cells";
import type { ColumnHeading } from "../column";
import { unitFor, unitsOf } from "./file-units";
import { type Grid, type GridRow, MAX_HEAD_ROWS, type RawCell, rawText } from "./grid";
import { type HeaderReader, headerReader, type Meaning } from "./headers";

export interface Header {
  rows: GridRow[];
  headers: string[];
  meanings: Meaning[][];
}

type Columns = readonly ColumnHeading[];

export const isFigure = (cell: RawCell): boolean => typeof cell !== "string" || parseTypedNumber(cell, "en") !== null;
const isWordy = (row: GridRow): boolean => !row.cells.some(isFigure) && row.cells.filter(Boolean).length > 1;
const texts = ({ cells }: GridRow): string[] => cells.map((cell) => rawText(cell).replace(/\s+/g, " "));
const unbracketed = (text: string): string => text.replace(/^[([]\s*|\s*[)\]]$/g, "");

/** A column counts, and its unit counts a little, so that a row of units joins the header above it. */
function score({ meanings }: Header): number {
  const firsts = meanings.flatMap((options) => options[0] ?? []);
  const sure = firsts.filter(({ isLoose }) => !isLoose);
  const guessed = firsts.some(({ key }) => !sure.some((meaning) => meaning.key === key)) ? 1 : 0;
  return guessed + sure.length + sure.filter(({ unit, misreading }) => unit || misreading).length / 10;
}

function oneLine(row: GridRow, read: HeaderReader): Header {
  const headers = texts(row);
  return { rows: [row], headers, meanings: headers.map(read) };
}

/** The title over each column. CSV keeps a merged one in its first cell alone. */
function titlesOf(row: GridRow, width: number): string[] {
  const own = texts(row);
  let title = "";
  return Array.from({ length: width }, (_, index) => (title = own[index] || (row.hasSpans ? "" : title)));
}

/** A title's unit counts for those of its columns that can be in it, and state none. */
function underTitle(title: string, meanings: Meaning[], columns: Columns): Meaning[] {
  return meanings.map((meaning) => {
    const column = columns.find(({ key }) => key === meaning.key);
    const measure = column && measureOfColumn(column);
    if (meaning.unit || !measure?.unit) return meaning;
    const { label, unit } = readHeading(title, measure);
    // `Barras de 3 m` and `Recife - PE` state no unit.
    const isChance = !/[([]/.test(title) && (/\d$/.test(label) || /\bPE$/.test(title));
    if (unit && "size" in unit) return isChance ? meaning : { ...meaning, unit: unit.name };
    return unit?.cause === "currency" ? { ...meaning, misreading: unit } : meaning;
  });
}

/** As printed catalogs head their tables: a merged title such as `Capacidade (kgf)` over the names of its columns. */
function twoLines(upper: GridRow, lower: GridRow, read: HeaderReader, columns: Columns): Header {
  const [above, below] = [texts(upper), texts(lower)];
  const titles = titlesOf(upper, Math.max(above.length, below.length));
  const header: Header = { rows: [upper, lower], headers: [], meanings: [] };
  titles.forEach((title, index) => {
    const own = above[index] ?? "";
    const name = below[index] === own ? "" : (below[index] ?? "");
    // Over one column alone stands its name, and under that the maker's letter for it, which may not be ours.
    const isName = own !== "" && titles[index - 1] !== own && titles[index + 1] !== own && name.length === 1;
    const candidates = name ? [`${title} ${name}`, ...(isName ? [own, name] : [name, own])] : [own];
    const readings = candidates.map(read);
    const meanings = readings.find(([first]) => first && !first.isLoose) ?? readings.find(([first]) => first) ?? [];
    header.headers.push(`${own} ${name}`.trim());
    header.meanings.push(name ? underTitle(title, meanings, columns) : meanings);
  });
  return header;
}

/** Takes the next row into the header, if it holds nothing but units. */
function withUnitsRow(header: Header, row: GridRow | undefined, columns: Columns): Header {
  const last = header.rows.at(-1);
  if (!row || !last || row.cells.some(isFigure)) return header;
  const spellings = texts(row).map((text, index) =>
    isEmptyText(text) || row.cells[index] === last.cells[index] ? "" : unbracketed(text),
  );
  const columnAt = (index: number): ColumnHeading | undefined =>
    columns.find(({ key }) => key === header.meanings[index]?.[0]?.key);
  const isUnderText = (index: number): boolean => {
    const column = columnAt(index);
    return column !== undefined && measureOfColumn(column) === undefined;
  };
  const isUnit = (text: string): boolean => meaningsOf(text).length > 0 || /[$€£¥]|^(usd|eur)$/i.test(text);
  if (!spellings.some(isUnit) || spellings.some((text, index) => text && isUnderText(index))) return header;
  const meanings = header.meanings.map((options, index) =>
    options.map((meaning) => {
      const [column, spelling] = [columnAt(index), spellings[index]];
      if (!column || !spelling || unitsOf(column).length === 0) return meaning;
      const unit = unitFor(column, spelling);
      return "size" in unit ? { ...meaning, unit: unit.name } : { ...meaning, misreading: unit };
    }),
  );
  return { ...header, rows: [...header.rows, row], meanings };
}

/** The one to four rows that read best as the table's header: titles, names, letters and units. */
export function findHeader(grid: Grid, columns: Columns): Header | undefined {
  const read = headerReader(columns);
  const head = grid.slice(0, MAX_HEAD_ROWS);
  const readings = [
    ...head.map((row) => oneLine(row, read)),
    ...head.flatMap((lower, index) => {
      const upper = head[index - 1];
      return upper && isWordy(upper) && isWordy(lower) ? [twoLines(upper, lower, read, columns)] : [];
    }),
  ];
  const best = readings.filter((reading) => score(reading) >= 2).sort((a, b) => score(b) - score(a))[0];
  const first = best?.rows[0];
  if (!best || !first) return undefined;
  const at = grid.indexOf(first);
  const header = withUnitsRow(best, grid[at + best.rows.length], columns);
  const above = grid[at - 1];
  if (!above || above.cells.some(isFigure) || !(isWordy(above) || above.cells[0] === "")) return header;
  const titles = titlesOf(above, header.headers.length);
  return {
    ...header,
    meanings: header.meanings.map((options, index) => underTitle(titles[index] ?? "", options, columns)),
  };
}

/** Where no name is known, the words just above the first figures still show what the columns are. */
export function unknownHeader(grid: Grid): Header {
  const row = grid[grid.slice(0, MAX_HEAD_ROWS).findIndex(({ cells }) => cells.some(isFigure)) - 1];
  return row && isWordy(row) ? oneLine(row, () => []) : { rows: [], headers: [], meanings: [] };
}
