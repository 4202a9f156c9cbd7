import type { Locale } from "@/lib/i18n";
import { type Role, ROLES } from "@/lib/roles";
import { accountTexts } from "@/lib/texts/account";

export function roleOptions(locale: Locale): { value: Role; label: string }[] {
  return ROLES.map((value) => ({ value, label: accountTexts[locale].roles[value] }));
}
