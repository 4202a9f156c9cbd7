import { label, type Localized } from "../i18n";
import type { Range } from "../input/range";

/** One value of a row, in the column's own unit. Money is in centavos, and an empty cell is null. */
export type Cell = string | number | boolean | null;

/** A text that holds a structure, such as a thread or a list of backlash bands. */
export interface Notation {
  example?: string;
  /** The one spelling that is stored, or null if the text is not in this notation. */
  normalize: (text: string) => string | null;
}

export type CellType =
  | { kind: "text"; maxLength: number; notation?: Notation }
  | { kind: "number" | "money"; range: Range }
  | { kind: "choice"; choices: Record<string, Localized> }
  | { kind: "boolean" };

export type ColumnHeading = CellType & {
  /** Heads the column in English files, and names it in findings. */
  key: string;
  label: Localized;
  required: boolean;
  /** Other headers that people give this column. */
  aliases?: readonly string[];
  /** Headers that give way to a column under one of the names above: `SKU` beside `Código`. */
  secondAliases?: readonly string[];
  /** A detail that makers write in many ways. Unless its header is the key, a cell that cannot be read is only left out. */
  isDetail?: boolean;
  /** Headers that as often stand over names or row numbers. They count only over codes, where no other column does. */
  looseAliases?: readonly string[];
  /** A letter that drawings also use for a length, so that alone it heads this column only with a unit. */
  symbol?: string;
  /** Makers print it in units of different sizes, so a file has to state which. Every force is such a column. */
  hasNoUsualUnit?: boolean;
};

export type Column<Row> = ColumnHeading & {
  read: (row: Row) => Cell;
  /** Returns a new row. The cell must be one that `parseCell` gave for this column. */
  write: (row: Row, cell: Cell) => Row;
};

export interface Table<Row> {
  label: Localized;
  columns: readonly Column<Row>[];
  /** Columns of a file that are not stored, but say how to read the others. */
  fileColumns?: readonly ColumnHeading[];
  /** The columns from which `rowKey` is made. */
  keyColumns: readonly string[];
  /** What people call the row. */
  nameOf: (row: Row) => string;
  /** Where a new row starts. Its required cells read as null. */
  blank: Row;
}

export function numberType(range: Range): CellType {
  return { kind: "number", range };
}

export function textType(maxLength: number, notation?: Notation): CellType {
  return { kind: "text", maxLength, notation };
}

type CellField<Row> = { [Key in keyof Row]: Row[Key] extends Cell ? Key : never }[keyof Row];
type Heading = CellType & Omit<ColumnHeading, "kind" | "required"> & { required?: boolean };

/** A column that is one field of the row. A required field is empty while it holds "" or NaN. */
export function fieldColumn<Row>(field: CellField<Row>, heading: Heading): Column<Row> {
  const required = heading.required ?? false;
  const empty = heading.kind === "boolean" ? false : !required ? null : "range" in heading ? NaN : "";
  return {
    ...heading,
    required,
    read: (row) => (row[field] === "" || Number.isNaN(row[field]) ? null : (row[field] as Cell)),
    write: (row, cell) => ({ ...row, [field]: cell ?? empty }),
  };
}

const PROSE = textType(2000);

/**
 * Two columns for a text kept in both languages. The Portuguese one holds the text and the English one its
 * translation, so no reader is left without it: an empty English cell stands for the same words.
 */
export function translatedColumns<Row>(
  key: string,
  name: Localized,
  read: (row: Row) => Localized | null,
  write: (row: Row, text: Localized | null) => Row,
): Column<Row>[] {
  const original = (row: Row): string | null => read(row)?.["pt-BR"] || null;
  const translation = (row: Row): string | null => (read(row)?.en === original(row) ? null : read(row)?.en || null);
  const put = (row: Row, portuguese: Cell, english: Cell): Row =>
    write(row, portuguese === null ? null : label(String(portuguese), String(english ?? portuguese)));
  return [
    {
      ...PROSE,
      key: `${key}_pt`,
      label: label(name["pt-BR"], `${name.en} in Portuguese`),
      aliases: [name.en],
      required: false,
      read: original,
      write: (row, cell) => put(row, cell, translation(row)),
    },
    {
      ...PROSE,
      key: `${key}_en`,
      label: label(`${name["pt-BR"]} em inglês`, `${name.en} in English`),
      required: false,
      read: translation,
      write: (row, cell) => put(row, original(row) ?? cell, cell),
    },
  ];
}
