import type { Locale } from "../i18n";
import { DASH, formatNumber } from "../quantities/numbers";
import type { Sheet } from "../sheet/model";
import { holdingTexts, orderCodeOf, orderedPreloadPercent } from "../sheet/order";
import { orderTexts } from "../sheet/order.texts";
import { INPUTS } from "../sizing/inputs";
import { seatedUnitNames } from "../sizing/lengths";
import { type AssemblyForm, assemblyForm } from "./assembly-form";
import { assemblyView } from "./assembly-view";
import { endDetails } from "./end-drawings";
import { endTexts } from "./ends.texts";
import { inRow } from "./frame";
import { assemblyNotes, missingNote } from "./notes";
import type { Picture } from "./picture";
import { type Job, jobRows, productionFrame, SHEET_WIDTH, type ShopNote } from "./production-frame";
import { productionTexts } from "./production.texts";
import { fittingRuler } from "./ruler";
import { type Cell, titleCells } from "./title-block";

const LONGEST_END = 320;

function titleRows(sheet: Sheet, { nut }: AssemblyForm, job: Job, locale: Locale): Cell[][] {
  const t = productionTexts[locale];
  const { mounting, supportUnit, supportUnitsOrdered, overallLengthMm, flangeSide } = sheet.assembly;
  const cells = titleCells(sheet, locale);
  const preloadPercent = orderedPreloadPercent(sheet);
  return [
    ...jobRows(job, sheet.nut.code, t.assemblies(job.quantity), overallLengthMm, locale),
    [
      cells.screw,
      cells.grade,
      [t.preload, preloadPercent > 0 ? `${formatNumber(preloadPercent, locale)} %` : DASH],
      cells.ends,
    ],
    [cells.nut, cells.maker, [t.direction, nut.flange ? t.flangeSides[flangeSide] : t.noFlange]],
    [
      [t.mounting, mounting ? INPUTS.mounting.options[mounting][locale] : DASH],
      [t.units, mounting && supportUnit && supportUnitsOrdered ? seatedUnitNames(mounting, supportUnit) : DASH],
      cells.catalog,
      [`${cells.unit[0]} · ${cells.projection[0]}`, `${cells.unit[1]} · ${cells.projection[1]}`],
    ],
    [[orderTexts[locale].orderCode, orderCodeOf(sheet)]],
  ];
}

function notes(sheet: Sheet, form: AssemblyForm, locale: Locale): ShopNote[] {
  const t = productionTexts[locale];
  const holding = holdingTexts(sheet.assembly, locale);
  const fitting = holding.length > 0 ? [t.fitting(holding.join(", "))] : [];
  const { perDrawing, noUnit } = endTexts[locale].notes;
  const urgent = [missingNote(sheet, form.ends, locale), perDrawing, noUnit, ...fitting];
  const materials = sheet.manufacturer.materials[locale];
  const isOnlyCut = form.farEnd.length === 0 && sheet.assembly.ends !== "perDrawing";
  const texts = [
    ...fitting,
    ...assemblyNotes(sheet, locale),
    ...(isOnlyCut ? [form.driveEnd.length > 0 ? t.freeEnd : t.bare] : []),
    endTexts[locale].notes.hand,
    t.keepNut,
  ];
  return [
    ...texts.map((text) => ({ text, isUrgent: urgent.includes(text) })),
    ...(materials ? [{ text: t.material(materials), mostLines: 3 }] : []),
  ];
}

/** All that a workshop needs to make one line, and no price. A sheet of any edition gets the details that it holds. */
export function productionSheet(stored: Sheet, job: Job, locale: Locale): Picture {
  const sheet: Sheet = { ...stored, edition: 2 };
  const form = assemblyForm(sheet);
  const ruler = fittingRuler(form, sheet.assembly.overallLengthMm, SHEET_WIDTH - 160);
  const details = endDetails(sheet, locale, LONGEST_END).map(({ marks }) => marks);
  return productionFrame(
    [assemblyView(sheet, form, ruler, locale, "workshop"), inRow(details, 70)],
    notes(sheet, form, locale),
    titleRows(sheet, form, job, locale),
    `${productionTexts[locale].title}: ${sheet.nut.code}`,
  );
}
