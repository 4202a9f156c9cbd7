import { foreignCurrencyIn, LENGTH, unitNamed } from "../../quantities/measure";
import { meaningsOf } from "../../quantities/spellings";
import type { ColumnHeading } from "../column";
import { unitFor, unitsOf } from "./file-units";
import { filledCells, type Grid, rawText } from "./grid";
import type { Meaning } from "./headers";

const SUBJECT = String.raw`units?|unidades?|medidas|dimens\p{L}+|cotas|cargas?|capacidades?|loads?|ratings|pre[cç]os?|prices?|valores|moeda|currency|(?:tabela|table)(?= (?:em|in) )`;
const WORD = String.raw`[^\s,;.()]{1,12}`;
/** A short word is a unit only where the sentence ends: `Cargas em t`, but not `Notas em pé de página`. */
const UNIT = String.raw`R\$ mil\p{L}*|[^\s,;.()]{3,12}(?![^\s,;.()])|${WORD}(?=\s*(?:$|[,;.()])|\s(?:e|and|-|–)\s)`;
const NOTE = new RegExp(
  String.raw`(?<!\p{L})(?:${SUBJECT})(?:\s*[:=(]|\s+(?:\p{L}+\s+)?(?:em|in)\s)\s*(${UNIT})(?:,\s*(${UNIT}))?`,
  "giu",
);

const IN_BRACKETS = /\((inch(?:es)?|polegadas)\)/i;
/** `Outras medidas em polegadas sob consulta` and `Roscas Q: medidas em polegadas` are not about the whole table. */
const ABOUT_OTHERS = /outr[ao]s|other(?!wise)|sob consulta|on request|\brosca|thread|lubri/i;

export interface NotedUnit {
  spelling: string;
  line: number;
  /** False where the note speaks of something else, or of one part. */
  isGeneral: boolean;
}

function unitsIn(note: string, line: number, mayBeBracketed: boolean): NotedUnit[] {
  // `Units: lbf, inch`, but not `Unidade: Recife, PE`.
  const stated = [...note.matchAll(NOTE)].flatMap(([, first = "", second]) => [
    first,
    meaningsOf(first).length > 0 && second,
  ]);
  const noted = (spelling: string | false | undefined, isGeneral: boolean): NotedUnit[] =>
    spelling ? [{ spelling, line, isGeneral }] : [];
  const isGeneral = !ABOUT_OTHERS.test(note);
  return [
    ...noted(foreignCurrencyIn(note), true),
    ...stated.flatMap((spelling) => noted(spelling, isGeneral)),
    ...noted(IN_BRACKETS.exec(note)?.[1], isGeneral && mayBeBracketed),
  ];
}

export function isOtherLength(spelling: string): boolean {
  const unit = unitNamed(spelling, LENGTH);
  return "size" in unit && unit.size !== 1;
}

/** The units that titles and footnotes state for the whole table: `Unit: inch`, `Cargas em kgf`, `Preços em US$`. */
export function notedUnits(grid: Grid, headerLine: number): NotedUnit[] {
  const notes = [
    ...grid.slice(0, 50).filter(({ line }) => line < headerLine),
    ...grid.slice(-5).filter((row) => row.line > headerLine && filledCells(row).length === 1),
  ];
  return notes.flatMap((row) => {
    const text = filledCells(row).map(rawText).join("; ").replaceAll(":;", ":").slice(0, 500);
    return text
      .split(/\.\s+(?=\p{Lu}\p{Ll})/u)
      .flatMap((note) => unitsIn(note, row.line, row.line < headerLine && !/\bmm\b/.test(text)));
  });
}

/** A noted unit counts for a column that states none, unless the notes name two that it could be in. */
export function withNotedUnit(meaning: Meaning, column: ColumnHeading, noted: NotedUnit[]): Meaning {
  if (meaning.unit || meaning.misreading || unitsOf(column).length === 0) return meaning;
  const spellings = noted.flatMap(({ spelling, isGeneral }) => (isGeneral ? spelling : []));
  const units = spellings.map((spelling) => unitFor(column, spelling));
  const [misreading] = units.flatMap((each, at) =>
    "cause" in each && column.kind === "money" && (each.cause === "currency" || spellings[at]?.startsWith("R$ "))
      ? each
      : [],
  );
  if (misreading) return { ...meaning, misreading };
  const [unit, other] = new Set(units.flatMap((each) => ("size" in each ? each.name : [])));
  return unit && !other ? { ...meaning, unit } : meaning;
}
