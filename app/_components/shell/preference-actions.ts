"use server";

import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import { isLocale } from "@/lib/i18n";
import { framedName, LOCALE_COOKIE, PREFERENCE_MAX_AGE_S, UNITS_COOKIE } from "@/lib/quantities/preferences";
import { unitsFromNames } from "@/lib/quantities/units";
import { usesSecureCookies } from "@/server/accounts/current-actor";
import { api, currentPath } from "../../_lib/api";

/** Redirects, because the page that answers the action itself would still be rendered from the old cookie. */
async function remember(name: string, value: string, data: FormData): Promise<never> {
  // Browsers that refuse third-party cookies still keep one that is partitioned by the embedding site.
  const inFrame = { name: framedName(name), value, sameSite: "none", secure: true, partitioned: true } as const;
  const [jar, maxAge] = [await cookies(), PREFERENCE_MAX_AGE_S];
  if (data.has("framed")) jar.set({ ...inFrame, maxAge });
  else {
    jar.set({ name, value, maxAge, sameSite: "lax", secure: usesSecureCookies() });
    if (jar.has(inFrame.name)) jar.set({ ...inFrame, maxAge: 0 });
  }
  // A language in the address would choose itself again.
  const path = await currentPath();
  redirect(name === LOCALE_COOKIE ? path.replace(/(?<=[?&])lang=[^&]*&?/g, "").replace(/[?&]$/, "") : path);
}

export async function chooseUnits(data: FormData): Promise<void> {
  await remember(UNITS_COOKIE, Object.values(unitsFromNames(data.getAll("unit").map(String))).join(","), data);
}

/** The language of a signed-in user's mail follows that of their pages. */
export async function chooseLanguage(data: FormData): Promise<void> {
  const locale = data.get("locale");
  if (!isLocale(locale)) return;
  const { account } = await api();
  if (await account.me()) await account.updateProfile({ locale });
  await remember(LOCALE_COOKIE, locale, data);
}
