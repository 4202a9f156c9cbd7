import { shopFigure } from "../drawing/annotations";
import { inRow } from "../drawing/frame";
import { nutDrawing } from "../drawing/nut-drawing";
import type { Mark, Picture } from "../drawing/picture";
import { type Job, jobRows, productionFrame } from "../drawing/production-frame";
import { productionSheet } from "../drawing/production-sheet";
import { productionTexts } from "../drawing/production.texts";
import type { Locale } from "../i18n";
import { takenPositions } from "./alternatives";
import type { QuoteDocument } from "./document";
import { type Item, itemOf } from "./item";
import type { PartSheet } from "./part";
import { partDrawing, shaftView } from "./part-drawing";
import { partDescription, partName } from "./part-words";

const SHAFT_WIDTH = 900;

export type ProductionLine = Item & { job: Job };

/** What an accepted quote gives its workshop. It holds no price, so none can be printed. */
export interface ProductionOrder {
  number: string;
  locale: Locale;
  isSample: boolean;
  lines: ProductionLine[];
}

/** The lines that were bought, with every screw of an axis counted. */
export function productionOrder(document: QuoteDocument, chosenLines: number[], locale: Locale): ProductionOrder {
  const { number, revision, seller } = document;
  const taken = takenPositions(document.lines, chosenLines);
  const lines = document.lines.flatMap((line, index) => {
    const quote = { number, revision, line: index + 1, name: line.name };
    const quantity = line.quantity * (line.sheet?.assembly.screwCount ?? 1);
    return taken.includes(quote.line) ? { ...itemOf(line), job: { seller: seller.name, quote, quantity } } : [];
  });
  return { number, locale, isSample: seller.isSample, lines };
}

function partViews(part: PartSheet, locale: Locale): Mark[] {
  if (part.kind === "shaft") return shaftView(part, shopFigure(part.lengthMm, locale), SHAFT_WIDTH, locale);
  const pictures =
    part.kind === "nut" ? Object.values({ ...nutDrawing(part, locale) }) : [partDrawing(part, locale).picture];
  return inRow(
    pictures.map(({ primitives }) => [...primitives]),
    70,
  );
}

/** A shaft alone is cut to length; a nut or a support unit is only picked. */
function partSheet(part: PartSheet, job: Job, locale: Locale): Picture {
  const t = productionTexts[locale];
  const isShaft = part.kind === "shaft";
  const notes = [partDescription(part, locale), isShaft ? t.bare : t.noMachining];
  const name = isShaft ? `${partName(part, locale)} · ${part.grade}` : partName(part, locale);
  return productionFrame(
    [partViews(part, locale)],
    notes.map((text) => ({ text })),
    [...jobRows(job, part.code, t.pieces(job.quantity), isShaft ? part.lengthMm : null, locale), [[t.part, name]]],
    `${t.title}: ${name}`,
  );
}

export function productionPicture({ sheet, part, job }: ProductionLine, locale: Locale): Picture {
  return sheet ? productionSheet(sheet, job, locale) : partSheet(part, job, locale);
}
