import { type DecimalMark, MARK_LOCALES, settleMark, type TableMark } from "../quantities/decimal-mark";
import { readHeading } from "../quantities/heading";
import { shownUnit, unitNamed, type WrittenUnit } from "../quantities/measure";
import { canonicalNumber } from "../quantities/numbers";
import { figureIn, readQuantity, unitIn } from "../quantities/read";
import { meaningsOf } from "../quantities/spellings";
import { quantityTexts } from "../quantities/texts";
import type { Display } from "../quantities/units";
import { MAX_DUTY_STEPS } from "../sizing/inputs/cycle";
import { LIMITS } from "../sizing/limits";
import { STEP_COLUMNS } from "./fields";
import { COLUMN_NAMES, type Layout, layoutOf } from "./pasted-layout";
import { pastedStepsTexts } from "./pasted-steps.texts";

interface Fault {
  fault: string;
  /** The cell to ask about, where the table is refused only for want of its decimal mark. */
  doubtful?: string;
}

export type PastedSteps = { steps: string[][]; reading: string } | Fault;

type Name = (typeof STEP_COLUMNS)[number];

interface Column {
  name: Name;
  at: number;
  unit: WrittenUnit;
}

const MAX_LENGTH = 50_000;

/** The words of a heading that names no unit. Any other may be a unit that we do not know. */
const PLAIN_WORDS =
  /^(?:for[cç]\w*|esfor[cç]o|cargas?|loads?|thrust|empuxo|vel\w*|speeds?|avan[cç]o|feed(?:rate)?|rate|tempos?|time|share|dura\S+|parcela|fra[cç]\S+|p[eo]rcent\w*|duty|axial|linear|total|m[aá]x\w*|m[eé]di[ao]|mean|average|corte|cutting|trabalho|working|opera\S+|aplicada|applied|uso|ciclo|cycle|etapa|step|mesa|table|fuso|screw|d[aeo]|n[ao]|of|on|per|por|the|[fv][axyz]?|q|%|)$/i;
const MULTIPLIER = /\d\d|\b(?:mil|milhar(?:es)?|thousands?|k)\b/i;

const STEP_KINDS = ["force", "mass", "speed", "rotation", "time"];

const isFault = (result: object): result is Fault => "fault" in result;

function placeOf(name: Name, headings: string[], taken: Column[], { locale }: Display): number | Fault {
  const t = pastedStepsTexts[locale];
  const named = [...headings.entries()].filter(
    ([at, heading]) => COLUMN_NAMES[STEP_COLUMNS.indexOf(name)]?.test(heading) && taken.every((one) => one.at !== at),
  );
  // `Tempo (s)` gives way to `Tempo (%)`.
  const fitting = named.filter(([, heading]) => {
    const { unit } = readHeading(heading, LIMITS[name]);
    return !(unit && "cause" in unit && unit.cause === "wrongKind");
  });
  const [first = named[0], second] = fitting;
  if (!first) return { fault: t.noTable };
  return second ? { fault: t.twoColumns(t.columns[name], first[1], second[1]) } : first[0];
}

/** What follows "em" or "in" in a text, by one word and by more: `metros`, `metros por minuto`. */
function statedIn(text: string): string[] {
  return [...text.matchAll(/\b(?:em|in)\s+(?=([^,;()]+))/gi)].flatMap(([, rest = ""]) => {
    const words = rest.trim().split(/\s+/, 4);
    return words.map((_, at) => words.slice(0, at + 1).join(" "));
  });
}

/** A unit in a title or in some cells only may well be meant for the bare figures too. Gives one that is not `shown`. */
function otherUnitNearby(name: Name, at: number, { body, remarks }: Layout, shown: WrittenUnit): string | undefined {
  const cells = body.map((row) => row[at] ?? "");
  if (cells.every((cell) => unitIn(cell) ?? !/[1-9]/.test(cell))) return undefined;
  const sizeOf = (spelling: string): number | undefined => {
    const unit = unitNamed(spelling, LIMITS[name]);
    return "size" in unit ? unit.size : undefined;
  };
  const words = remarks.flatMap((remark) => remark.replace(/\d\s*[^\s([]+/g, "").split(/[\s()[\],;:]+/));
  const other = [
    ...cells.flatMap((cell) => unitIn(cell) ?? []),
    ...words.filter((word) => word.length > 1 || word === "N"),
    ...remarks.flatMap(statedIn),
  ].find((spelling) => (sizeOf(spelling) ?? shown.size) !== shown.size);
  // `Velocidade em rpm` and `Cargas em ton` name this column, in a unit that it cannot be in.
  const clauses = remarks.flatMap((remark) => remark.split(/[,;]|\s(?:e|and)\s/));
  const said = clauses
    .filter((clause) => COLUMN_NAMES[STEP_COLUMNS.indexOf(name)]?.test(clause.split(/\b(?:em|in)\s/i)[0] ?? ""))
    .flatMap(statedIn);
  const isUnit = (spelling: string): boolean =>
    meaningsOf(spelling).some(({ kind }) => STEP_KINDS.includes(kind)) || /^tons?\.?$/i.test(spelling);
  return other ?? (said.some(sizeOf) ? undefined : said.find(isUnit));
}

function unitOf(name: Name, at: number, layout: Layout, { locale, units }: Display): WrittenUnit | Fault {
  const t = pastedStepsTexts[locale];
  const heading = layout.headings?.[at] ?? "";
  const { label, unit } = readHeading(heading, LIMITS[name]);
  const shown = shownUnit(LIMITS[name], units);
  const example = `${t.columns[name]} (${shown.name})`;
  // Beside a force, t is a tonne.
  const isPlainWord = (word: string): boolean =>
    PLAIN_WORDS.test(word) || (name === "timePercent" && /^t$/i.test(word));
  const isPlain = heading.split(/[\s_.,:()[\]]+/).every(isPlainWord);
  if (unit && "cause" in unit && !isPlain) return { fault: `${heading}: ${unit.fault[locale]}` };
  if (unit && "size" in unit) {
    const second = readHeading(label, LIMITS[name]).unit;
    const isUnclear = MULTIPLIER.test(label) || (second && "size" in second && second.size !== unit.size);
    return isUnclear ? { fault: t.noUnit(heading, example) } : unit;
  }
  if (!isPlain) return { fault: t.noUnit(heading, example) };
  const other = otherUnitNearby(name, at, layout, shown);
  return other ? { fault: t.unitElsewhere(other, example) } : shown;
}

function columnsOf(layout: Layout, display: Display): Column[] | Fault {
  const columns: Column[] = [];
  for (const name of STEP_COLUMNS) {
    const at = layout.headings ? placeOf(name, layout.headings, columns, display) : columns.length;
    if (typeof at !== "number") return at;
    const unit = unitOf(name, at, layout, display);
    if (isFault(unit)) return unit;
    columns.push({ name, at, unit });
  }
  return columns;
}

function markOf(columns: Column[], { body }: Layout): TableMark {
  const cells = columns.flatMap(({ name, at }) =>
    // No share reaches a thousand per cent, so the mark in 33,333 is a decimal one: a further zero says so.
    body.map(({ [at]: cell = "" }) =>
      name === "timePercent" ? (figureIn(cell) ?? "").replace(/^\d+[.,]\d{3}$/, "$&0") : cell,
    ),
  );
  return settleMark(cells);
}

/**
 * A duty table copied from a spreadsheet, as rows of a link. Headings, if any, say which column is which and in what
 * unit; without them the columns are the form's, in the form's units. The reader's language settles no decimal mark.
 */
export function readPastedSteps(text: string, display: Display, stated?: DecimalMark): PastedSteps {
  const { locale } = display;
  const t = pastedStepsTexts[locale];
  if (text.length > MAX_LENGTH) return { fault: t.tooMany(MAX_DUTY_STEPS) };
  const layout = layoutOf(text);
  if (!layout?.body.length) return { fault: t.noTable };
  const { headings, body } = layout;
  if (body.length > MAX_DUTY_STEPS) return { fault: t.tooMany(MAX_DUTY_STEPS) };
  // A separator inside a figure shifts every cell after it.
  const width = (headings?.findLastIndex(Boolean) ?? STEP_COLUMNS.length) + 1;
  const shifted = body.findIndex((row) => row.slice(width).some((cell) => figureIn(cell)));
  if (shifted >= 0 && !text.includes("\t")) return { fault: t.surplus(shifted + 1) };
  const columns = columnsOf(layout, display);
  if (isFault(columns)) return columns;

  const { mark: shown, doubtful } = markOf(columns, layout);
  const mark = stated ?? shown;
  const steps: string[][] = [];
  for (const row of body) {
    const step: string[] = [];
    for (const { name, at, unit } of columns) {
      const quantity = readQuantity(row[at] ?? "", LIMITS[name], MARK_LOCALES[mark ?? "point"], unit);
      if ("fault" in quantity) {
        return { fault: `${t.cell(t.columns[name], steps.length + 1)} ${row[at] ? quantity.fault[locale] : t.empty}` };
      }
      step.push(canonicalNumber(quantity.value));
    }
    steps.push(step);
  }
  if (doubtful && !mark) return { fault: quantityTexts[locale].whichMark(doubtful), doubtful };

  const read = columns.map(({ name, at, unit }) => {
    const names = body.map((row) => unitIn(row[at] ?? "") ?? unit.name);
    return t.inUnit(t.columns[name].toLowerCase(), [...new Set(names)].join(", "));
  });
  const figure = doubtful && mark ? [quantityTexts[locale].markNames[mark]] : [];
  return { steps, reading: t.reading(steps.length, [...read, ...figure].join("; ")) };
}
