import type { ColumnHeading } from "../column";
import { wordKey } from "../words";
import { findUnit, needsUnit, unitsOf } from "./file-units";

/** A column that a header may name, and the unit that it states. */
export interface Meaning {
  key: string;
  unit: string | null;
}

export type HeaderReader = (header: string) => Meaning[];

const MAX_HEADER_LENGTH = 120;

function namesOf(column: ColumnHeading): Set<string> {
  // `dynamic_rating_n` must be read as a name and a unit, like any other header of a force.
  const key = needsUnit(column) ? column.key.replace(/_n$/, "") : column.key.replace(/_mm$/, "");
  return new Set([key, ...Object.values(column.label), ...(column.aliases ?? [])].map(wordKey));
}

function wordsOf(header: string): string[] {
  const spaced = header.replace(/(?<=[a-z]{2})(?=[A-Z])/g, " ").normalize("NFKD");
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

/** Reads headers whatever their language, case, accents and punctuation. Only `d` has two meanings. */
export function headerReader(columns: readonly ColumnHeading[]): HeaderReader {
  const known = columns.map((column) => ({ key: column.key, names: namesOf(column), units: unitsOf(column) }));
  const read: HeaderReader = (header) => {
    const words = wordsOf(header);
    return known.flatMap(({ key, names, units }): Meaning[] => {
      if (isNamed(names, words)) return [{ key, unit: null }];
      for (let at = Math.max(1, words.length - 3); at < words.length; at++) {
        const name = words.slice(0, /^(em|in)$/.test(words[at - 1] ?? "") ? at - 1 : at);
        const unit = isNamed(names, name) && findUnit(units, words.slice(at).join(""));
        if (unit) return [{ key, unit: unit.name }];
      }
      return [];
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
