import type { Locale } from "../i18n";
import { DASH, withDecimalMark } from "../quantities/numbers";
import { seatedUnitNames } from "../sizing/lengths";
import { millimetres } from "./annotations";
import type { DrawnAssembly } from "./assembly-form";
import { assemblyTexts } from "./assembly.texts";
import { furtherDimensions, mainDimensions } from "./dimension-rows";
import { type DrawnNut, nutForm } from "./nut-form";
import { drawingTexts } from "./texts";

/** What the drawing shows beyond what the catalog states, and what it leaves out. */
export function drawingNotes(drawn: DrawnNut, locale: Locale): string[] {
  const t = drawingTexts[locale].notes;
  const { nut, series } = drawn;
  const { flange, bodies, keyways, boltCircleMm, holes, lengthMm } = nutForm(drawn);
  const letters = [...mainDimensions(drawn, locale), ...furtherDimensions(drawn, locale)]
    .filter(({ letter, value }) => letter !== "" && value !== DASH)
    .map(({ letter }) => letter);
  const otherColumns = Object.entries(nut.otherColumns).map(
    ([name, value]) => `${name} ${withDecimalMark(value, locale)}`,
  );
  const notes = [
    letters.length > 0 && t.inferredLetters(letters.join(", ")),
    [...bodies, flange].some((part) => part?.stated === false) && t.missingSizes,
    flange && (series.shape === "threadedFlange" ? t.threadedFlange : t.flangeAtEnd),
    boltCircleMm !== null && (holes?.stated ? t.evenHoles : t.schematicHoles),
    nut.dimensions.Q !== null && t.schematicPort,
    keyways.length > 0 && t.centredKeyway,
    series.shape === "doubleFlanged" && t.schematicJoint,
    series.shape === "doubleKeyway" && nut.dimensions.L !== null && t.pairLength(millimetres(lengthMm, locale)),
    t.leftOut,
    otherColumns.length > 0 && t.otherColumns(otherColumns.join("; ")),
  ];
  return notes.filter((note) => typeof note === "string");
}

/** Where the shaft's ends come from, since neither is in a nut's catalog. */
export function assemblyNotes({ assembly }: DrawnAssembly, locale: Locale): string[] {
  const t = assemblyTexts[locale].notes;
  const { ends, mounting, supportUnit, driveEnd, farEnd } = assembly;
  if (driveEnd.length + farEnd.length === 0) return [];
  if (ends !== "machined") return [ends === "plain" ? t.plainEnds : t.drawnEnds];
  return [mounting && supportUnit ? t.endsForUnit(seatedUnitNames(mounting, supportUnit)) : t.endsByRule];
}

/** What the solid model holds, and all that it infers. */
export function modelNotes(drawn: DrawnAssembly, locale: Locale): string[] {
  const t = assemblyTexts[locale].notes;
  return [t.model, ...drawingNotes(drawn, locale), ...assemblyNotes(drawn, locale)];
}
