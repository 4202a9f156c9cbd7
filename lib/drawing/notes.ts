import type { Locale } from "../i18n";
import { DASH, withDecimalMark } from "../quantities/numbers";
import { orderCodeLine } from "../sheet/order";
import { seatedUnitNames } from "../sizing/lengths";
import { millimetres } from "./annotations";
import { assemblyForm, type DrawnAssembly } from "./assembly-form";
import { assemblyTexts } from "./assembly.texts";
import { furtherDimensions, mainDimensions } from "./dimension-rows";
import type { EndForm } from "./end-form";
import { endTexts } from "./ends.texts";
import type { Holes } from "./flange-holes";
import { type DrawnNut, nutForm } from "./nut-form";
import { drawingTexts } from "./texts";

function holesNote(holes: Holes | null, locale: Locale): string {
  const t = drawingTexts[locale].notes;
  if (!holes || holes.source === "schematic") return t.schematicHoles;
  if (holes.source === "count") return t.evenHoles;
  const angles = holes.anglesDeg.map((angleDeg) => `${millimetres(angleDeg, locale)}°`).join(", ");
  return holes.source === "catalog" ? t.statedHoles(angles) : t.inferredHoles(angles, holes.source);
}

/** What the drawing shows beyond what the catalog states, and what it leaves out. */
export function drawingNotes(drawn: DrawnNut, locale: Locale): string[] {
  const t = drawingTexts[locale].notes;
  const { nut, series } = drawn;
  const { flange, bodies, keyways, boltCircleMm, holes, port, lengthMm } = nutForm(drawn);
  const isFirstEdition = drawn.edition === 1;
  const letters = [...mainDimensions(drawn, locale), ...furtherDimensions(drawn, locale)]
    .filter(({ letter, value }) => letter !== "" && value !== DASH)
    .map(({ letter }) => letter);
  const otherColumns = Object.entries(nut.otherColumns).map(
    ([name, value]) => `${name} ${withDecimalMark(value, locale)}`,
  );
  const notes = [
    letters.length > 0 && (isFirstEdition ? t.inferredLetters : t.confirmLetters)(letters.join(", ")),
    [...bodies, flange].some((part) => part?.stated === false) && t.missingSizes,
    flange && (series.shape === "threadedFlange" ? t.threadedFlange : t.flangeAtEnd),
    boltCircleMm !== null && holesNote(holes, locale),
    holes?.counterbore && t.counterbores,
    nut.dimensions.Q !== null &&
      (port ? t.port(`${millimetres(port.angleDeg, locale)}°`, nut.dimensions.portAngleDeg === null) : t.schematicPort),
    keyways.length > 0 && t.centredKeyway,
    series.shape === "doubleFlanged" && t.schematicJoint,
    series.shape === "doubleKeyway" && nut.dimensions.L !== null && t.pairLength(millimetres(lengthMm, locale)),
    isFirstEdition ? t.leftOut : t.nutLeftOut,
    otherColumns.length > 0 && t.otherColumns(otherColumns.join("; ")),
  ];
  return notes.filter((note) => typeof note === "string");
}

/** What a machinist must be told before starting: the details that these ends need and the catalog lacks. */
export function missingNote(
  { assembly: { supportUnit } }: DrawnAssembly,
  ends: EndForm[],
  locale: Locale,
): string | null {
  const { details, notes } = endTexts[locale];
  const missing = new Set(ends.flatMap((end) => end.missing));
  if (missing.size === 0) return null;
  const thread = missing.has("locknut") && supportUnit ? ` ${notes.locknutThread(supportUnit.locknutThread)}` : "";
  return notes.missing([...missing].map((detail) => details[detail]).join(", ")) + thread;
}

/** Whose figures the shaft's ends are, since neither is in a nut's catalog, and what is missing from them. */
export function assemblyNotes(drawn: DrawnAssembly, locale: Locale): string[] {
  const { assembly } = drawn;
  const { notes } = endTexts[locale];
  const t = assemblyTexts[locale].notes;
  const { ends, mounting, supportUnit, driveEnd, farEnd } = assembly;
  if (driveEnd.length + farEnd.length === 0) return [];
  if (ends === "plain") return [t.plainEnds];
  if (ends === "perDrawing") return [notes.perDrawing];
  const units = mounting && supportUnit && seatedUnitNames(mounting, supportUnit);
  if (drawn.edition === 1) return [units ? t.endsForUnit(units) : t.endsByRule];
  const forms = assemblyForm(drawn).ends;
  return [
    units ? notes.figures(units, supportUnit.figuresBy) : notes.noUnit,
    missingNote(drawn, forms, locale),
    notes.runOuts,
    forms.some(({ keyway, flats }) => keyway ?? flats) && notes.fromTip,
    notes.practice,
  ].filter((note) => typeof note === "string");
}

/** What the solid model holds, and all that it infers. */
export function modelNotes(drawn: DrawnAssembly, locale: Locale): string[] {
  const t = assemblyTexts[locale].notes;
  const housings = drawn.edition !== 1 && drawn.assembly.supportUnit ? [t.noHousings] : [];
  const code = drawn.orderCode ? [orderCodeLine({ ...drawn, orderCode: drawn.orderCode }, locale)] : [];
  return [...code, t.model, ...housings, ...drawingNotes(drawn, locale), ...assemblyNotes(drawn, locale)];
}
