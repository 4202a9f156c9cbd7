import { figureIn, withPlainSigns } from "../quantities/read";
import { splitPasted } from "../tables/pasted";

type Rows = string[][];

/** What names the force, the speed and the share of time in a heading: a word, or a symbol alone. */
export const COLUMN_NAMES = [
  /for[cç]|carga|load|thrust|empuxo|^f[a-z]?(?![\p{L}\d])|^[([]?(?:[kd]?a?n|kgf|lbf)[)\]]?$/iu,
  /\bvel|speed|rota[cç]|rpm|avan[cç]o|feed|^v[a-z]?(?![\p{L}\d])|^[([]?(?:\w+\/\w+|ipm)[)\]]?$/iu,
  /tempo|time|share|dura|parcela|fra[cç]|percent|porcent|duty|utiliza(?:[cç]|tion)|ciclo de trabalho|operating ratio|^[qt](?![\p{L}\d])|^[([]?%/iu,
];

export interface Layout {
  /** One for each column, with the unit that stands under it. Undefined for a table without any. */
  headings: string[] | undefined;
  body: Rows;
  /** Titles and footnotes, which may speak of units. */
  remarks: string[];
}

const isFigure = (cell: string): boolean => figureIn(cell) !== undefined;
const figuresIn = (row: string[]): number => row.filter(isFigure).length;
const filledIn = (row: string[]): number => row.filter(Boolean).length;

// Text copied from a PDF has only spaces: a cell starts at a figure or at a heading's name.
const SPACES = String.raw`(?<![, ]) +(?=[-−+]?\d|for[cç]|carga|load|vel|speed|% d|% of|(?<!(?:do|de|of) )(?:tempo|time))`;
const SEPARATORS = ["\t", ";", String.raw`\|`, SPACES, ","];

/** By the separator that gives the most rows of figures; of two as good, the one less often used for anything else. */
function split(text: string): Rows {
  const tried = SEPARATORS.map((separator) => {
    const quotedOrSeparator = new RegExp(String.raw`(?<![\d"])"(?:[^"\n]|"")*"|(${separator})`, "gi");
    const rows = splitPasted(text.replace(quotedOrSeparator, (quoted, found?: string) => (found ? "\t" : quoted)));
    return { rows, score: rows.filter((row) => figuresIn(row) > 1).length };
  });
  const best = Math.max(...tried.map(({ score }) => score));
  return tried.find(({ score }) => score === best)?.rows ?? [];
}

function transposed(rows: Rows): Rows {
  const width = Math.max(0, ...rows.map((row) => row.length));
  return Array.from({ length: width }, (_, at) => rows.map((row) => row[at] ?? ""));
}

function namesEveryColumn(cells: string[]): boolean {
  const words = cells.filter((cell) => cell && !isFigure(cell));
  return words.length >= COLUMN_NAMES.length && COLUMN_NAMES.every((name) => words.some((cell) => name.test(cell)));
}

function isSummary(row: string[], at: number, rows: Rows): boolean {
  const first = row.find(Boolean) ?? "";
  const isLoneSum = at === rows.length - 1 && filledIn(row) === 1 && /^100(?:[.,]0+)? ?%?$/.test(first);
  // A step may be called "Média", but then it has all its figures.
  const isMean = /^(?:m[eé]dia|mean|average)/i.test(first) && figuresIn(row) < COLUMN_NAMES.length;
  return isLoneSum || isMean || /^(?:total|totais|soma|sum|Σ)(?!\p{L})/iu.test(first);
}

/** Finds the headings and the steps among titles, rules, empty rows and totals. Null if there is no such table. */
export function layoutOf(text: string): Layout | null {
  const all = split(withPlainSigns(text).normalize()).filter((row) => row.some((cell) => /[^\s:=-]/.test(cell)));
  const isRemark = (row: string[]): boolean => filledIn(row) === 1 && figuresIn(row) === 0;
  const remarks = all.filter(isRemark).flat();
  const columns = transposed(all.filter((row) => !isRemark(row))).filter((column) => column.some(Boolean));
  const runsAcross = !all.some(namesEveryColumn) && namesEveryColumn(columns[0] ?? []);
  const rows = runsAcross ? columns : transposed(columns);

  const top = rows.findIndex(namesEveryColumn);
  const start = rows.findIndex((row, at) => at > top && figuresIn(row) > 0);
  if (start < 0 || (top < 0 && (start > 0 || columns.length !== COLUMN_NAMES.length))) return null;
  const head = rows.slice(Math.max(top, 0), start);
  return {
    headings: top < 0 ? undefined : transposed(head).map((cells) => cells.join(" ").trim()),
    body: rows.slice(start).filter((row, at, body) => !isSummary(row, at, body)),
    remarks: [...remarks, ...rows.slice(0, Math.max(top, 0)).flat()],
  };
}
