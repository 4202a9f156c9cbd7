import type { Locale } from "../i18n";
import { DASH, formatNumber } from "../quantities/numbers";
import type { Sheet } from "../sheet/model";
import { orderedPreloadPercent } from "../sheet/order";
import { orderTexts } from "../sheet/order.texts";
import { INPUTS } from "../sizing/inputs";
import { seatedUnitNames } from "../sizing/lengths";
import { label, shopFigure, wrapped } from "./annotations";
import { type AssemblyForm, assemblyForm } from "./assembly-form";
import { assemblyView } from "./assembly-view";
import { boundsOf } from "./bounds";
import { endDetails } from "./end-drawings";
import { endTexts } from "./ends.texts";
import { flattened, inRow, shifted } from "./frame";
import { assemblyNotes, missingNote } from "./notes";
import { type Label, type Mark, type Picture, rectangle } from "./picture";
import { productionTexts } from "./production.texts";
import { fittingRuler } from "./ruler";
import { type Cell, cellBlock, ROW_HEIGHT, titleCells } from "./title-block";

/** The proportions of a landscape A4 page inside its margins. */
const WIDTH = 1240;
const HEIGHT = 840;
const BLOCK_WIDTH = 690;
const LONGEST_END = 320;
const PADDING = 12;
const NOTE_SIZE = 11;
const NOTE_LINE = 14;
/** The catalog's words on materials may run to any length. */
const MOST_LINES_OF_A_NOTE = 3;

/** What the sheet is made for. A datasheet's has no quote. */
export interface Job {
  seller: string;
  quote: { number: string; revision: number; line: number; name: string } | null;
  /** Screws to make. */
  quantity: number;
}

function titleRows(sheet: Sheet, { nut }: AssemblyForm, { seller, quote, quantity }: Job, locale: Locale): Cell[][] {
  const t = productionTexts[locale];
  const { mounting, supportUnit, supportUnitsOrdered, overallLengthMm, flangeSide } = sheet.assembly;
  const cells = titleCells(sheet, locale);
  const preloadPercent = orderedPreloadPercent(sheet);
  return [
    [
      [t.title, quote ? `${t.line} ${quote.line} · ${quote.name}` : sheet.nut.code],
      [t.seller, seller],
    ],
    [
      [t.quote, quote?.number ?? DASH],
      [t.revision, quote ? String(quote.revision) : DASH],
      [t.quantity, t.assemblies(quantity)],
      [t.cutLength, `${shopFigure(Math.round(overallLengthMm * 100) / 100, locale)} mm`],
    ],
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
    [[orderTexts[locale].orderCode, sheet.orderCode ?? DASH]],
  ];
}

function notes(sheet: Sheet, form: AssemblyForm, locale: Locale): Label[] {
  const t = productionTexts[locale];
  const missing = missingNote(sheet, form.ends, locale);
  const materials = sheet.manufacturer.materials[locale];
  const texts = [
    ...assemblyNotes(sheet, locale),
    ...(form.farEnd.length > 0 ? [] : [form.driveEnd.length > 0 ? t.freeEnd : t.bare]),
    endTexts[locale].notes.hand,
    ...(materials ? [t.material(materials)] : []),
  ];
  const lines = texts.flatMap((text, index) => {
    const bold = text === missing;
    const all = wrapped(text, WIDTH - BLOCK_WIDTH - 2 * PADDING - 18, NOTE_SIZE * (bold ? 1.08 : 1));
    const kept =
      text.endsWith(materials) && all.length > MOST_LINES_OF_A_NOTE
        ? [...all.slice(0, MOST_LINES_OF_A_NOTE), "…"]
        : all;
    return kept.map((each, row) => ({ each, bold, number: row === 0 ? `${index + 1}.` : null }));
  });
  return lines.flatMap(({ each, bold, number }, row) => {
    const y = HEIGHT - PADDING - (lines.length - 1 - row) * NOTE_LINE;
    const text: Label = {
      ...label(each, [PADDING + 18, y], "start"),
      size: NOTE_SIZE,
      bold,
      ink: bold ? "red" : "ink",
    };
    return number ? [{ ...text, text: number, at: [PADDING, y] }, text] : [text];
  });
}

/** The rows of views, centred, with the height above `bottom` shared out between them. */
function spread(rows: Mark[][], bottom: number): Mark[] {
  const boxes = rows.map((row) => ({ row, ...boundsOf(row) }));
  const gap = boxes.reduce((free, box) => free - (box.bottom - box.top), bottom) / (rows.length + 1);
  let y = gap;
  return boxes.flatMap((box) => {
    const placed = shifted(box.row, [(WIDTH - box.left - box.right) / 2, y - box.top]);
    y += box.bottom - box.top + gap;
    return placed;
  });
}

/** All that a workshop needs to make one line, and no price. A sheet of any edition gets the details that it holds. */
export function productionSheet(stored: Sheet, job: Job, locale: Locale): Picture {
  const sheet: Sheet = { ...stored, edition: 2 };
  const form = assemblyForm(sheet);
  const ruler = fittingRuler(form, sheet.assembly.overallLengthMm, WIDTH - 160);
  const details = inRow(
    endDetails(sheet, locale, LONGEST_END).map(({ marks }) => marks),
    70,
  );
  const rows = titleRows(sheet, form, job, locale);
  const foot = [
    ...cellBlock(rows, [WIDTH - BLOCK_WIDTH - 1, HEIGHT - 1 - rows.length * ROW_HEIGHT], BLOCK_WIDTH),
    ...notes(sheet, form, locale),
  ];
  const views = [assemblyView(sheet, form, ruler, locale, "workshop"), details].filter(({ length }) => length > 0);
  return {
    width: WIDTH,
    height: HEIGHT,
    description: `${productionTexts[locale].title}: ${sheet.nut.code}`,
    primitives: flattened([
      ...spread(views, boundsOf(foot).top),
      ...foot,
      rectangle("outline", [1, 1], [WIDTH - 1, HEIGHT - 1]),
    ]),
  };
}
