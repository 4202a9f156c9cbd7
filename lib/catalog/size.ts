import type { Locale } from "../i18n";
import { formatNumber } from "../numbers";

/** A screw's diameter and lead as the trade says them: `25 × 10 mm`. */
export function formatSize(diameterMm: number, leadMm: number, locale: Locale): string {
  return `${formatNumber(diameterMm, locale)}\u00a0×\u00a0${formatNumber(leadMm, locale)}\u00a0mm`;
}
