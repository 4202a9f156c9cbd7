import { readChoice, readStoredSheet } from "../sheet/stored";
import { formatOf, type Stored } from "../stored/format";
import type { QuoteDocument } from "./document";
import type { Draft } from "./proposal";

/** Each line's sheet has a format of its own. */
export function readQuoteDocument(stored: Stored<QuoteDocument>): QuoteDocument {
  formatOf("quote", stored, 1);
  const lines = stored.lines.map((line) => ({ ...line, sheet: readStoredSheet(line.sheet) }));
  return { ...stored, format: 1, lines };
}

export interface DraftContent {
  format: 1;
  /** The method that judged its lines when it was saved. They are judged again when it is opened. */
  methodVersion: number;
  draft: Draft;
}

export function readDraftContent(stored: { format?: number; methodVersion?: number; draft: Draft }): DraftContent {
  formatOf("quote draft", stored, 1);
  const { methodVersion = 1, draft } = stored;
  const lines = draft.lines.map((line) => ({ ...line, choice: readChoice(line.choice) }));
  return { format: 1, methodVersion, draft: { ...draft, lines } };
}
