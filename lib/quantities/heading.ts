import { type Measure, type Misreading, unitNamed, type WrittenUnit } from "./measure";
import { meaningsOf } from "./spellings";

export interface Heading {
  /** What is left without the unit. Where `unit` is undefined, its last word may yet be a unit that is not known. */
  label: string;
  unit: WrittenUnit | Misreading | undefined;
}

const BRACKETED = /[([{]\s*([^()[\]{}]*?)\s*[)\]}]/g;

const isUnit = ({ unit }: Heading): boolean => unit !== undefined && "size" in unit;
const isKnown = ({ unit }: Heading): boolean => unit !== undefined && "cause" in unit && unit.cause !== "unknownUnit";

function tidy(label: string): string {
  return label
    .replace(/\s+/g, " ")
    .replace(/(?:[\s_](?:em|in))?[\s_,:/-]*$/i, "")
    .trim();
}

function inBrackets(heading: string, measure: Measure): Heading[] {
  return [...heading.matchAll(BRACKETED)].flatMap(({ 0: whole, 1: inside = "" }) => {
    const spellings = new Set([inside, inside.replace(/^(?:em|in)\s+/i, "")]);
    const label = tidy(heading.replace(whole, " "));
    return inside ? [...spellings].map((spelling) => ({ label, unit: unitNamed(spelling, measure) })) : [];
  });
}

/** Each ending of the heading as a unit, the longest first. */
function atTheEnd(heading: string, measure: Measure): Heading[] {
  // A slash starts the unit in `F/kN` and `F / kN`, and is part of it in `Passo fios/pol`.
  const starts = [...heading.matchAll(/^|[\s_,:]+|(?<=^[^\s_/]+)\/|(?<=\p{L})(?=%)/gu)];
  return starts.flatMap(({ 0: gap, index }) => {
    const ending = heading.slice(index + gap.length);
    // A lone letter is mostly a drawing's symbol, as in `Flange H` and `Força F`.
    if (/^\p{L}?$/u.test(ending) && !/^[Nnmsh]$/.test(ending)) return [];
    const label = tidy(heading.slice(0, index));
    const found = [ending, ending.replace("_", "/")].map((text) => ({ label, unit: unitNamed(text, measure) }));
    const isAlsoAWord = /^(?:\p{L}|min\.?)$/iu.test(ending) || meaningsOf(ending)[0]?.kind === "count";
    return isAlsoAWord ? found.filter(isUnit) : found;
  });
}

/**
 * The unit that a column's heading names: `Força (kN)`, `Speed ipm`, `Força em newtons`, `speed_mm_min`. What stands in
 * brackets and is no unit of the measure is a misreading, unless the heading names a unit elsewhere.
 */
export function readHeading(text: string, measure: Measure): Heading {
  const heading = text.slice(0, 200).replace(/\s+/g, " ").trim();
  const bracketed = inBrackets(heading, measure);
  const ending = atTheEnd(heading, measure);
  const found =
    bracketed.find(isUnit) ??
    ending.find(isUnit) ??
    bracketed.find(isKnown) ??
    ending.find(isKnown) ??
    bracketed.at(-1);
  return found ?? { label: heading, unit: undefined };
}
