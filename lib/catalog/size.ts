import type { Locale } from "../i18n";
import { formatNumber } from "../quantities/numbers";

/** A screw's diameter and lead as the trade says them: `25 × 10 mm`. */
export function formatSize(diameterMm: number, leadMm: number, locale: Locale): string {
  return `${formatNumber(diameterMm, locale, 3)}\u00a0×\u00a0${formatNumber(leadMm, locale, 3)}\u00a0mm`;
}
