import type { ColumnHeading } from "../column";
import { unitFor, unitsOf } from "./file-units";
import { filledCells, type Grid, rawText } from "./grid";
import type { Meaning } from "./headers";

const SUBJECT = String.raw`units?|unidades?|medidas|dimens\p{L}+|cotas|cargas?|capacidades?|loads?|ratings|pre[cç]os?|prices?|valores|moeda|currency`;
const NOTE = new RegExp(
  String.raw`(?<!\p{L})(?:${SUBJECT})(?:\s*[:=(]|\s+(?:are\s+)?(?:em|in)\s)\s*([^\s,;.()]{1,12})\s*(?=$|[,;.()]|\s(?:e|and|-|–)\s)`,
  "giu",
);

/** The units that titles and footnotes state for the whole table: `Unit: inch`, `Cargas em kgf`, `Preços em US$`. */
export function notedUnits(grid: Grid, headerLine: number): string[] {
  const notes = [
    ...grid.slice(0, 50).filter(({ line }) => line < headerLine),
    ...grid.slice(-5).filter((row) => row.line > headerLine && filledCells(row).length === 1),
  ];
  return notes.flatMap((row) =>
    [...filledCells(row).map(rawText).join("; ").replaceAll(":;", ":").slice(0, 500).matchAll(NOTE)].map(
      ([, spelling = ""]) => spelling,
    ),
  );
}

/** A noted unit counts for a column that states none, unless the notes name two that it could be in. */
export function withNotedUnit(meaning: Meaning, column: ColumnHeading, spellings: string[]): Meaning {
  if (meaning.unit || meaning.misreading || unitsOf(column).length === 0) return meaning;
  const units = spellings.map((spelling) => unitFor(column, spelling));
  const [unit, other] = new Set(units.flatMap((each) => ("size" in each ? each.name : [])));
  if (unit) return other ? meaning : { ...meaning, unit };
  const [misreading] = units.flatMap((each) => ("cause" in each && each.cause === "currency" ? each : []));
  return { ...meaning, misreading };
}
