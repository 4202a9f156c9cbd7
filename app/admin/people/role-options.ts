import { type Role, ROLES } from "@/lib/accounts/roles";
import { accountTexts } from "@/lib/accounts/texts";
import type { Locale } from "@/lib/i18n";

export function roleOptions(locale: Locale): { value: Role; label: string }[] {
  return ROLES.map((value) => ({ value, label: accountTexts[locale].roles[value] }));
}
