import { randomUUID } from "node:crypto";
import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { LOCALES } from "@/lib/i18n";
import { applicationToParams } from "@/lib/link";
import { PRESETS } from "@/lib/link/presets";
import { prices, unsavedDraft } from "@/test/support/access";
import { apiOf, chooseLanguage, createUser, expect, expectAccessible, signIn, test, waitForMail } from "./support";
import { signInRequest } from "./support/client";
import { requestSampleQuote, saveSample } from "./support/samples";

const AXIS = applicationToParams(PRESETS.press);
const CHOICE = `${applicationToParams(PRESETS.obrVertical)}&nut=RFSW4010-5.0P`;

/** Every page by its folder in app/, under who opens it. Words in braces stand for what the sample data gives. */
const PAGES = {
  visitor: {
    ".": `/?${AXIS}&show=rejected`,
    report: `/report?${CHOICE}`,
    "own-nut": "/own-nut",
    quick: "/quick?ask=ratio",
    catalog: "/catalog",
    "catalog/[code]": "/catalog/BD.40.10",
    compare: `/compare?${AXIS}&nuts=BF.40.10&nuts=RFSW4010-5.0P`,
    replacement: "/replacement?diameterMm=25&leadMm=5&D=40",
    "s/[token]": "{share}",
    "approve/[token]": "{approval}",
    "(entry)/sign-in": "/sign-in",
    "(entry)/sign-up": "/sign-up",
    "(entry)/forgot-password": "/forgot-password",
    "(entry)/reset-password": "{reset}",
    "(entry)/invitation": "{invitation}",
    "(entry)/setup": "/setup?token=spent",
    privacy: "/privacy",
    terms: "/terms",
    ping: "/ping",
  },
  customer: {
    "(entry)/verify": "/verify?token=spent",
    "(entry)/change-email": "/change-email?token=spent",
    account: "/account",
    "account/security": "/account/security",
    configurations: "/configurations",
    "configurations/new": `/configurations/new?${CHOICE}`,
    "configurations/[id]": "/configurations/{configuration}",
    "configurations/[id]/delete": "/configurations/{configuration}/delete",
    links: "/links",
    "links/[id]": "/links/{link}",
    quotes: "/quotes",
    "quotes/new": `/quotes/new?${CHOICE}`,
    "quotes/[id]": "/quotes/{quote}",
    "quotes/[id]/lines/[line]": "/quotes/{quote}/lines/1",
  },
  admin: {
    desk: "/desk",
    "desk/concerned": "/desk/concerned",
    "desk/new": "/desk/new",
    "desk/order": "/desk/order?customer={customer}",
    "desk/month": "/desk/month",
    "desk/customers": "/desk/customers",
    "desk/customers/import": "/desk/customers/import",
    "desk/customers/new": "/desk/customers/new",
    "desk/customers/[id]": "/desk/customers/{customer}",
    "desk/customers/[id]/edit": "/desk/customers/{customer}/edit",
    "desk/[id]": "/desk/{quote}",
    "desk/[id]/edit": "/desk/{quote}/edit",
    "desk/[id]/preview": "/desk/{quote}/preview",
    admin: "/admin",
    "admin/[publication]": "/admin/catalog?search=RFSW",
    "admin/[publication]/review": "/admin/catalog/review",
    "admin/[publication]/history": "/admin/catalog/history",
    "admin/[publication]/compare": "/admin/catalog/compare?from=0&to=1",
    "admin/[publication]/import": "/admin/catalog/import",
    "admin/[publication]/raise": "/admin/prices/raise",
    "admin/people": "/admin/people",
    "admin/people/invitations": "/admin/people/invitations",
    "admin/seller": "/admin/seller",
    "account/keys": "/account/keys",
    "admin/webhooks": "/admin/webhooks",
    "admin/seller/look": "/admin/seller/look",
    "admin/brands": "/admin/brands",
    "admin/availability": "/admin/availability",
    "admin/security/backup": "/admin/security/backup",
    "admin/mail": "/admin/mail",
    "admin/security": "/admin/security",
    "admin/security/log": "/admin/security/log",
    "admin/audit": "/admin/audit",
  },
};

const users = {};
let samples: Record<string, string>;

test.beforeAll(async ({ playwright }) => {
  const signedIn = async (role) => {
    const request = await playwright.request.newContext({ baseURL: process.env.FUSO_E2E_URL });
    users[role] = await createUser(role);
    await signInRequest(request, users[role]);
    return apiOf(request);
  };
  const [customer, admin] = [await signedIn("customer"), await signedIn("admin")];
  await admin.seller.updateLook.mutate({
    accentColor: "#ffb400",
    privacyNotice: "Sample notice",
    termsOfSale: "Sample terms",
  });
  const configuration = await saveSample(customer);
  const { url } = await customer.configuration.share.mutate(configuration);
  const { id } = await requestSampleQuote(customer);
  await admin.quote.issue.mutate({ id, ...prices() });
  await admin.quote.saveDraft.mutate(unsavedDraft(await admin.quote.editor.query({ id })));

  const [forgetful, invited] = [(await createUser("customer")).email, `${randomUUID()}@example.com`];
  await customer.account.requestReset.mutate({ email: forgetful });
  await admin.people.invite.mutate({ email: invited, role: "sales" });
  samples = {
    configuration: configuration.id,
    share: url,
    link: (await customer.share.list.query()).rows[0].id,
    quote: id,
    customer: (await admin.quote.desk.query({ id })).recordId,
    approval: (await admin.quote.approvalLink.mutate({ id })).url,
    reset: (await waitForMail(forgetful, /./)).links[0],
    invitation: (await waitForMail(invited, /./)).links[0],
  };
});

test("every page has a row", () => {
  const files = readdirSync("app", { recursive: true, encoding: "utf8" }).filter((path) =>
    /(^|\/)page\.tsx$/.test(path),
  );
  expect(Object.values(PAGES).flatMap(Object.keys).sort()).toEqual(files.map((path) => dirname(path)).sort());
});

for (const locale of LOCALES) {
  for (const [who, pages] of Object.entries(PAGES)) {
    test(`the ${who}'s pages in ${locale} pass axe, show no stray value and fit a phone`, async ({ page }) => {
      test.slow();
      const scriptErrors = [];
      page.on("pageerror", (error) => scriptErrors.push(`${page.url()}: ${error.message}`));
      await chooseLanguage(page, locale);
      if (users[who]) await signIn(page, users[who]);
      // One language at each width, as the two layouts differ more than the texts do.
      if (locale === "pt-BR") await page.setViewportSize({ width: 375, height: 800 });

      for (const address of Object.values(pages)) {
        const response = await page.goto(address.replace(/\{(\w+)\}/, (_, name) => samples[name]));
        expect.soft(response?.status(), address).toBe(200);
        await page
          .locator("main details")
          .evaluateAll((folds) => folds.forEach((fold) => fold.setAttribute("open", "")));
        await expect(page.locator("html")).toHaveAttribute("lang", locale);
        expect.soft(await page.locator("body").innerText(), address).not.toMatch(/NaN|undefined|\[object/);
        // The code's name for a kind of unit, in place of the reader's unit.
        expect
          .soft(await page.locator("option, .with-unit > span").allTextContents(), address)
          .not.toContainEqual(expect.stringMatching(/^(length|mass|force|speed|torque)$/));
        expect.soft(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), address).toBe(0);
        await expectAccessible(page);
      }
      expect(scriptErrors).toEqual([]);
    });
  }
}
