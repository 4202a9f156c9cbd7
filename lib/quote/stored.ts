import { readChoice, readStoredSheet } from "../sheet/stored";
import { formatOf, laidOver, type Stored } from "../stored/format";
import { readRow } from "../tables/stored";
import { DOCUMENT_FORMAT, NO_LINE_TERMS, type QuoteDocument, type QuoteLine } from "./document";
import type { PartSheet } from "./part";
import type { Draft, DraftLine } from "./proposal";

function readPartSheet(part: PartSheet): PartSheet {
  if (part.kind === "supportUnit") return { ...part, unit: readRow("supportUnits", part.unit) };
  return {
    ...part,
    nut: readRow("nuts", part.nut),
    series: readRow("series", part.series),
    manufacturer: readRow("manufacturers", part.manufacturer),
  };
}

/** A screw's sheet has a format of its own. */
function readLine(stored: QuoteLine): QuoteLine {
  const line = laidOver<QuoteLine>(NO_LINE_TERMS, stored);
  return line.sheet ? { ...line, sheet: readStoredSheet(line.sheet) } : { ...line, part: readPartSheet(line.part) };
}

/** Format 1 had no freight amount, and charged each tax at one rate on the whole. No amount is computed again. */
function completeFormat1({ totals, terms }: Stored<QuoteDocument>): Pick<QuoteDocument, "totals" | "terms"> {
  if (!totals || !terms) return { totals, terms };
  const baseCents = totals.subtotalCents - totals.discountCents;
  return {
    totals: { ...totals, freightCents: 0, taxes: totals.taxes.map((tax) => ({ ...tax, baseCents })) },
    terms: { ...terms, taxLines: totals.taxes.map(({ amountCents, ...tax }) => tax) },
  };
}

export function readQuoteDocument(stored: Stored<QuoteDocument>): QuoteDocument {
  const completion = formatOf("quote", stored, DOCUMENT_FORMAT) === 1 && completeFormat1(stored);
  return { ...stored, ...completion, format: DOCUMENT_FORMAT, lines: stored.lines.map(readLine) };
}

export const DRAFT_FORMAT = 2;

export interface DraftContent {
  format: typeof DRAFT_FORMAT;
  /** The method that judged its lines when it was saved. They are judged again when it is opened. */
  methodVersion: number;
  draft: Draft;
  /** The `tab` that saved it, if one was named. */
  savedFrom?: string;
}

/** Format 1 had no parts alone, no terms on a line and no freight amount. */
export function readDraftContent(
  stored: { format?: number; draft: Draft } & Partial<Omit<DraftContent, "format">>,
): DraftContent {
  formatOf("quote draft", stored, DRAFT_FORMAT);
  const { methodVersion = 1, draft, savedFrom } = stored;
  const lines = draft.lines.map((line) =>
    laidOver<DraftLine>(NO_LINE_TERMS, line.choice ? { ...line, choice: readChoice(line.choice) } : line),
  );
  const whole = laidOver<Draft>({ freightCents: 0 }, { ...draft, lines });
  return { format: DRAFT_FORMAT, methodVersion, draft: whole, ...(savedFrom && { savedFrom }) };
}
