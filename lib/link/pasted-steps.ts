import { type Display, N_PER_KGF, UNIT_CHOICES, unitSize } from "../quantities/units";
import { splitPasted } from "../tables/pasted";
import { canonicalText } from "./typed";

interface Column {
  heading: RegExp;
  kind: "force" | "speed" | "%";
  /** By the unit's name in lower case. */
  sizes: Record<string, number>;
}

const COLUMNS: Column[] = [
  { heading: /for[cç]|carga|load/i, kind: "force", sizes: { n: 1, kn: 1000, dan: 10, kgf: N_PER_KGF, kg: N_PER_KGF } },
  { heading: /veloc|speed|avan[cç]o|feed/i, kind: "speed", sizes: { ...UNIT_CHOICES.speed, "m/s": 60_000 } },
  { heading: /temp|time|share|%/i, kind: "%", sizes: { "%": 1 } },
];

/** Null for a unit that the column cannot take, such as rpm: to read it as another would be a silent error. */
function sizeUnder(heading: string, { kind, sizes }: Column, { units }: Display): number | null {
  const bracketed = /[([]\s*(.*?)\s*[)\]]/.exec(heading)?.[1];
  const words = (bracketed ?? heading).toLowerCase().split(/[\s,_]+/);
  const unit = words.find((word) => Object.hasOwn(sizes, word));
  if (unit) return sizes[unit] ?? null;
  return bracketed || words.includes("rpm") ? null : unitSize(kind, units);
}

/**
 * A duty table copied from a spreadsheet, as rows of a link. Headings, if any, say which column is which and in what
 * unit; without them the columns are the form's, in the form's units. Null where that leaves a doubt.
 */
export function stepsFromPasted(text: string, display: Display): string[][] | null {
  const rows = splitPasted(text.includes("\t") ? text : text.replaceAll(";", "\t")).filter((row) => row.some(Boolean));
  const start = rows.findIndex((row) => row.filter((cell) => /^[-−+]?[\d\s.,]+%?$/.test(cell)).length > 1);
  if (start < 0) return null;
  const body = rows.slice(start);
  const above = rows.slice(0, start).filter((row) => row.filter(Boolean).length > 1);
  const headings = above[0]?.map((_, at) => above.map((row) => row[at] ?? "").join(" "));
  if (!headings && body.some((row) => row.slice(COLUMNS.length).some(Boolean))) return null;

  const columns = COLUMNS.flatMap((column, position) => {
    const matches = headings?.flatMap((heading, at) => (column.heading.test(heading) ? [at] : [])) ?? [position];
    const [at = 0] = matches;
    const size = sizeUnder(headings?.[at] ?? "", column, display);
    return matches.length === 1 && size !== null ? [{ at, size }] : [];
  });
  if (new Set(columns.map(({ at }) => at)).size < COLUMNS.length) return null;
  return body.map((row) =>
    columns.map(({ at, size }) => canonicalText(row[at]?.replace(/\s*%$/, "") ?? "", size, display)),
  );
}
