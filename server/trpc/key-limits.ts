import type { Locale } from "@/lib/i18n";
import { accountTexts } from "@/lib/accounts/texts";
import type { Actor } from "../request/context";

/** How accounts are entered, and who may enter as what. An invitation's link sets a password, and a backup holds them all. */
const PEOPLE_ONLY =
  /^(account\.(?!(updateProfile|exportData)$)|(apiKey|backup)\.|security\.update$|people\.(invite|changeRole|setDisabled|signOut)$)/;

export function takesKeys(path: string): boolean {
  return !PEOPLE_ONLY.test(path);
}

/** Why the caller's API key may not make this call, if it may not. */
export function keyFault({ apiKey }: Actor, path: string, type: string, locale: Locale): string | undefined {
  if (!apiKey) return undefined;
  if (!takesKeys(path)) return accountTexts[locale].notByKey;
  return apiKey.readOnly && type !== "query" ? accountTexts[locale].readOnlyKey : undefined;
}
