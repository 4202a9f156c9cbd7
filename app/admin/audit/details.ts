import type { Locale } from "@/lib/i18n";
import { accountTexts } from "@/lib/texts/account";
import { auditTexts } from "@/lib/texts/audit";
import type { AuditDetails } from "@/lib/texts/audit-actions";
import { commonTexts } from "@/lib/texts/common";
import { sellerTexts } from "@/lib/texts/seller";

function describeValue(name: string, value: string | number | boolean, locale: Locale): string {
  const roles: Record<string, string> = accountTexts[locale].roles;
  const fields: Record<string, { label: string }> = sellerTexts[locale].fields;
  if (typeof value === "boolean") return value ? commonTexts[locale].yes : commonTexts[locale].no;
  const text = String(value);
  if (name === "role" || name === "previousRole") return roles[text] ?? text;
  if (name === "fields") return text.replace(/\w+/g, (field) => fields[field]?.label ?? field);
  return text;
}

export function describeDetails(details: AuditDetails, locale: Locale): string {
  const names: Record<string, string> = auditTexts[locale].detailNames;
  return Object.entries(details)
    .flatMap(([name, value]) =>
      value === null || value === "" ? [] : `${names[name] ?? name}: ${describeValue(name, value, locale)}`,
    )
    .join(" · ");
}
