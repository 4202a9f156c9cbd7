import type { Locale } from "../i18n";
import { DASH } from "../quantities/numbers";
import { label, shopFigure, wrapped } from "./annotations";
import { boundsOf } from "./bounds";
import { flattened, shifted } from "./frame";
import { type Label, type Mark, type Picture, rectangle } from "./picture";
import { productionTexts } from "./production.texts";
import { type Cell, cellBlock, ROW_HEIGHT } from "./title-block";

/** The proportions of a landscape A4 page inside its margins. */
export const SHEET_WIDTH = 1240;
const HEIGHT = 840;
const BLOCK_WIDTH = 690;
const PADDING = 12;
const NOTE_SIZE = 11;
const NOTE_LINE = 14;
const NUMBER_WIDTH = 18;

/** What the sheet is made for. A datasheet's has no quote. */
export interface Job {
  seller: string;
  quote: { number: string; revision: number; line: number; name: string } | null;
  /** Screws or parts to make. */
  quantity: number;
}

export interface ShopNote {
  text: string;
  /** To be settled before any work starts. */
  isUrgent?: boolean;
  /** For the catalog's own words, which may run to any length. */
  mostLines?: number;
}

/** The title block's first two rows. `cutLengthMm` is null for a part without a shaft. */
export function jobRows(
  { seller, quote }: Job,
  code: string,
  quantity: string,
  cutLengthMm: number | null,
  locale: Locale,
): Cell[][] {
  const t = productionTexts[locale];
  return [
    [
      [t.title, quote ? `${t.line} ${quote.line} · ${quote.name}` : code],
      [t.seller, seller],
    ],
    [
      [t.quote, quote?.number ?? DASH],
      [t.revision, quote ? String(quote.revision) : DASH],
      [t.quantity, quantity],
      [t.cutLength, cutLengthMm === null ? DASH : `${shopFigure(Math.round(cutLengthMm * 100) / 100, locale)} mm`],
    ],
  ];
}

function noteLabels(notes: ShopNote[]): Label[] {
  const lines = notes.flatMap(({ text, isUrgent: bold = false, mostLines = Infinity }, index) => {
    const all = wrapped(text, SHEET_WIDTH - BLOCK_WIDTH - 2 * PADDING - NUMBER_WIDTH, NOTE_SIZE * (bold ? 1.08 : 1));
    const kept = all.length > mostLines ? [...all.slice(0, mostLines), "…"] : all;
    return kept.map((each, row) => ({ each, bold, number: row === 0 ? `${index + 1}.` : null }));
  });
  return lines.flatMap(({ each, bold, number }, row) => {
    const y = HEIGHT - PADDING - (lines.length - 1 - row) * NOTE_LINE;
    const text: Label = {
      ...label(each, [PADDING + NUMBER_WIDTH, y], "start"),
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
    const placed = shifted(box.row, [(SHEET_WIDTH - box.left - box.right) / 2, y - box.top]);
    y += box.bottom - box.top + gap;
    return placed;
  });
}

/** Rows of views over numbered notes and a title block, in a frame. */
export function productionFrame(views: Mark[][], notes: ShopNote[], rows: Cell[][], description: string): Picture {
  const foot = [
    ...cellBlock(rows, [SHEET_WIDTH - BLOCK_WIDTH - 1, HEIGHT - 1 - rows.length * ROW_HEIGHT], BLOCK_WIDTH),
    ...noteLabels(notes),
  ];
  const drawn = spread(
    views.filter(({ length }) => length > 0),
    boundsOf(foot).top,
  );
  const border = rectangle("outline", [1, 1], [SHEET_WIDTH - 1, HEIGHT - 1]);
  return { width: SHEET_WIDTH, height: HEIGHT, description, primitives: flattened([...drawn, ...foot, border]) };
}
