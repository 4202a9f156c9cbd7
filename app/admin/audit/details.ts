import { accountTexts } from "@/lib/accounts/texts";
import type { AuditDetails } from "@/lib/audit/actions";
import { availabilityTexts } from "@/lib/availability/texts";
import type { Locale } from "@/lib/i18n";
import { commonTexts } from "@/lib/i18n/common.texts";
import { formatCents } from "@/lib/quantities/money";
import { formatNumber } from "@/lib/quantities/numbers";
import { lookTexts } from "@/lib/seller/look.texts";
import { sellerTexts } from "@/lib/seller/texts";
import { TABLES } from "@/lib/tables/tables";
import { adjustTexts } from "../[publication]/raise/texts";
import { auditTexts } from "./texts";

/** The words for the names that a detail holds. */
function wordsFor(detail: string, locale: Locale): Record<string, string> {
  switch (detail) {
    case "role":
    case "previousRole":
      return accountTexts[locale].roles;
    case "group":
      return adjustTexts[locale].groups;
    case "table":
      return Object.fromEntries(Object.entries(TABLES).map(([name, { label }]) => [name, label[locale]]));
    case "fields": {
      const { accentColor, privacyNotice, termsOfSale, embedOrigins } = lookTexts[locale];
      const showAvailability = availabilityTexts[locale];
      const fields = {
        ...sellerTexts[locale].fields,
        accentColor,
        privacyNotice,
        termsOfSale,
        embedOrigins,
        showAvailability,
      };
      return Object.fromEntries(Object.entries(fields).map(([name, { label }]) => [name, label]));
    }
    default:
      return {};
  }
}

function describeValue(detail: string, value: string | number | boolean, locale: Locale): string {
  if (typeof value === "boolean") return value ? commonTexts[locale].yes : commonTexts[locale].no;
  if (typeof value === "number") return (detail.endsWith("Cents") ? formatCents : formatNumber)(value, locale);
  const words = new Map(Object.entries(wordsFor(detail, locale)));
  return value.replace(/\w+/g, (name) => words.get(name) ?? name);
}

export function describeDetails(details: AuditDetails, locale: Locale): string {
  const names: Record<string, string> = auditTexts[locale].detailNames;
  return Object.entries(details)
    .flatMap(([name, value]) =>
      value === null || value === "" ? [] : `${names[name] ?? name}: ${describeValue(name, value, locale)}`,
    )
    .join(" · ");
}
