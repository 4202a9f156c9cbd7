import type { Locale } from "../i18n";
import { formatNumber } from "../quantities/numbers";

/** A screw's diameter and lead as the trade says them: `25 × 10 mm`. */
export function formatSize(diameterMm: number, leadMm: number, locale: Locale): string {
  return `${formatNumber(diameterMm, locale)}\u00a0×\u00a0${formatNumber(leadMm, locale)}\u00a0mm`;
}

export interface ScrewSize {
  diameterMm: number;
  leadMm: number;
}

// `25x10`, `16 x 2,5`
const CROSSED = /(?<![\d.,])(\d{1,3})\s*[x×]\s*(\d{1,2}(?:[.,]\d{1,3})?)(?!\d)/i;
// `RFSW4010-4.0P`, `SFU01605`, `DFU10020`
const JOINED = /(?<!\d)0?(1[0-2]\d|\d{2})(\d{2})(?!\d)/;
// `BF.25.05`, `R25-10B2`
const SEPARATED = /(?<!\d)(\d{1,3})[\s.\p{Pd}]+(\d{1,2})(?!\d)/u;

/** Makers put the screw's diameter and lead into a nut's code. Null where the text spells none. */
export function spelledSize(code: string): ScrewSize | null {
  // The size comes first: later numbers are circuits or the shaft's length.
  const readings = [CROSSED, JOINED, SEPARATED].map((form) => form.exec(code)).filter((reading) => reading !== null);
  const [found] = readings.sort((a, b) => a.index - b.index);
  const diameterMm = Number(found?.[1]);
  const leadMm = Number(found?.[2]?.replace(",", "."));
  return diameterMm >= 4 && leadMm > 0 ? { diameterMm, leadMm } : null;
}
