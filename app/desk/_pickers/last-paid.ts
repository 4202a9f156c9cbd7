import type { Locale } from "@/lib/i18n";
import { formatDay } from "@/lib/i18n/dates";
import { formatCents } from "@/lib/quantities/money";
import { formatNumber } from "@/lib/quantities/numbers";
import type { Purchase } from "@/server/customers/purchases";
import { pickerTexts } from "./texts";

/** A shaft's length and grade; empty for anything else. */
export function cutOf({ lengthMm, grade }: Purchase, locale: Locale): string {
  return lengthMm === null ? "" : `${formatNumber(lengthMm, locale, 2)} mm, ${grade}`;
}

export function lastPaidText(purchase: Purchase, locale: Locale): string {
  const cut = cutOf(purchase, locale);
  const paid = pickerTexts[locale].lastPaid(formatCents(purchase.eachCents, locale), formatDay(purchase.day, locale));
  return cut ? `${paid} (${cut}).` : `${paid}.`;
}
