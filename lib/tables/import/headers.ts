import { readHeading } from "../../quantities/heading";
import type { Misreading } from "../../quantities/measure";
import { measureOfColumn } from "../cells";
import type { ColumnHeading } from "../column";
import { wordKey } from "../words";
import { unitFor, unitsOf, withoutPer } from "./file-units";

/** A column that a header may name, and the unit that it states. */
export interface Meaning {
  key: string;
  unit: string | null;
  /** It states a unit that the column cannot be in. */
  misreading?: Misreading;
  /** By one of the column's `looseAliases`. */
  isLoose?: boolean;
  /** By one of its `secondAliases`. */
  isSecond?: boolean;
}

export type HeaderReader = (header: string) => Meaning[];

const MAX_HEADER_LENGTH = 120;

function namesOf(column: ColumnHeading): Set<string> {
  // `dynamic_rating_n` must be read as a name and a unit, like any other header.
  const key = column.key.replace(/_(n|mm|n_per_um)$/, "");
  return new Set([key, ...Object.values(column.label), ...(column.aliases ?? []), column.symbol ?? key].map(wordKey));
}

function wordsOf(header: string): string[] {
  const spaced = header.replace(/(?<=[a-z]{2})(?=[A-Z])|(?<=N)(?=Per)/g, " ").normalize("NFKD");
  return spaced
    .split(/[^\p{L}\p{N}\p{M}]+/u)
    .map(wordKey)
    .filter(Boolean);
}

/** One name, or two side by side as in `Carga dinâmica (Ca)`. */
function isNamed(names: Set<string>, words: string[]): boolean {
  const joined = (from: number, to?: number): string => words.slice(from, to).join("");
  return words.some((_, at) => names.has(joined(at)) && (at === 0 || names.has(joined(0, at))));
}

/** A unit among the last words, whatever joins them: `leadMm`, `Passo.mm`. */
function unitInWords(column: ColumnHeading, names: Set<string>, words: string[]): string | undefined {
  for (let at = Math.max(1, words.length - 3); at < words.length; at++) {
    const spelling = words.slice(at).join(" ").replace(/^r$/, "R$");
    const name = words.slice(0, /^(em|in)$/.test(words[at - 1] ?? "") ? at - 1 : at);
    // Any other lone letter is a drawing's symbol.
    const unit = /^(?:[nh]|..+)$/.test(spelling) && isNamed(names, name) && unitFor(column, spelling);
    if (unit && "size" in unit) return unit.name;
  }
  return undefined;
}

function meaningIn(header: string, words: string[], column: ColumnHeading, names: Set<string>): Meaning | undefined {
  const { key, symbol = "" } = column;
  const measure = measureOfColumn(column);
  if (!measure) return isNamed(names, words) ? { key, unit: null } : undefined;
  const { label, unit } = readHeading(withoutPer(column, header), measure);
  const isLabelled = unit !== undefined && isNamed(names, wordsOf(label));
  if (isLabelled && "size" in unit) return { key, unit: unitsOf(column).length > 0 ? unit.name : null };
  const misreading = isLabelled && "fault" in unit ? unit : undefined;
  if (isNamed(names, words) && misreading?.cause !== "currency") {
    return words.join("") === wordKey(symbol) ? undefined : { key, unit: null };
  }
  const spelled = unitsOf(column).length > 0 && unitInWords(column, names, words);
  if (spelled && misreading?.cause !== "currency") return { key, unit: spelled };
  // `C (mm)` and `K (mm)` are dimensions of the maker's drawing.
  const isOtherThing = misreading?.cause === "wrongKind" && wordKey(label).length <= 2;
  return misreading && !isOtherThing ? { key, unit: null, misreading } : undefined;
}

/** Reads headers whatever their language, case, accents and punctuation. Only `d` has two meanings. */
export function headerReader(columns: readonly ColumnHeading[]): HeaderReader {
  const known = columns.map((column) => ({
    column,
    names: namesOf(column),
    seconds: new Set([...namesOf(column), ...(column.secondAliases ?? []).map(wordKey)]),
    loose: (column.looseAliases ?? []).map(wordKey),
  }));
  const read: HeaderReader = (header) => {
    const words = wordsOf(header);
    const whole = words.join("");
    return known.flatMap(({ column, names, seconds, loose }) => {
      if (loose.includes(whole)) return { key: column.key, unit: null, isLoose: true };
      const by = (these: Set<string>): Meaning | undefined =>
        [...these].some((name) => whole.startsWith(name)) ? meaningIn(header, words, column, these) : undefined;
      const meaning = by(seconds);
      return meaning ? { ...meaning, ...(!by(names) && { isSecond: true }) } : [];
    });
  };
  const remembered = new Map<string, Meaning[]>();
  return (header) => {
    if (header.length > MAX_HEADER_LENGTH || !/\p{L}/u.test(header)) return [];
    const meanings = remembered.get(header) ?? read(header);
    remembered.set(header, meanings);
    return meanings;
  };
}

/**
 * Tells the screw's `d` from the nut's `D`: by what the other columns leave, or else by the letter's case, unless the
 * whole header is in one case. Returns each header's meanings, now one at most unless it is ambiguous.
 */
export function settleLetters(headers: string[], meanings: Meaning[][]): Meaning[][] {
  const taken = new Set(meanings.flatMap((options) => (options.length === 1 ? options.map(({ key }) => key) : [])));
  const letters = headers.map((header) => header.replace(/\(.*\)/, "")).join("");
  const caseTells = /\p{Lu}/u.test(letters) && /\p{Ll}/u.test(letters);
  return meanings.map((options, index) => {
    if (options.length < 2) return options;
    const free = options.filter(({ key }) => !taken.has(key));
    if (free.length === 1) return free;
    const isNut = /^\P{L}*D/u.test(headers[index] ?? "");
    return caseTells ? options.filter(({ key }) => (key === "D") === isNut) : options;
  });
}
