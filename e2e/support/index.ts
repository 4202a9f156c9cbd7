import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";
import { type Database, openDatabase } from "@/db/client";
import type { Role } from "@/lib/accounts/roles";
import type { Locale } from "@/lib/i18n";
import { LOCALE_COOKIE } from "@/lib/quantities/preferences";
import { createUser as insertUser } from "@/test/support/database";
import { type Credentials, signInRequest } from "./client";
import { embeddedUrl } from "./fuso";

export { expect, test } from "@playwright/test";
export { apiOf } from "./client";
export { waitForMail } from "./mail";

/** Works on a server's database, by default the shared one's. */
export function withDatabase<T>(
  work: (db: Database) => Promise<T>,
  url = embeddedUrl(String(process.env.FUSO_E2E_DATA_DIR)),
) {
  const db = openDatabase(url);
  return work(db).finally(() => db.$client.end());
}

/** A new user with a verified address. */
export function createUser(role: Role, columns?: Parameters<typeof insertUser>[2]) {
  return withDatabase((db) => insertUser(db, role, columns));
}

export function signIn(page: Pick<Page, "request">, user: Credentials) {
  return signInRequest(page.request, user);
}

export async function signInAs(page: Page, role: Role) {
  const user = await createUser(role);
  await signIn(page, user);
  return user;
}

/** Pages are in Portuguese until this is called. */
export function chooseLanguage(page: Page, locale: Locale) {
  return page.context().addCookies([{ name: LOCALE_COOKIE, value: locale, url: process.env.FUSO_E2E_URL }]);
}

/** Fails on any serious or critical violation that axe finds on the page as it is now. */
export async function expectAccessible(page: Page) {
  // Next streams the title after the page's body.
  await expect(page).toHaveTitle(/./);
  // The other mode opens a page of its own for each run, which only frames of other origins need.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .analyze();
  const grave = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`));
  expect.soft(grave, page.url()).toEqual([]);
}
