import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import {
  ADMIN,
  ANYONE,
  ATTACHMENT,
  CALLERS,
  CHOICE,
  OWNER_AND_STAFF,
  prices,
  SIGNED_IN,
  STAFF,
  unsavedDraft,
} from "@/test/support/access";
import { apiOf, createUser, expect, test } from "./support";
import { signInRequest } from "./support/client";

const everyone = (status) => Object.fromEntries(CALLERS.map((caller) => [caller, status]));

/** Every route.ts by its folder in app/: who may get it, and an address at which they do. Words in capitals stand for the owner's samples. */
const ROUTES = {
  "account/data": [SIGNED_IN, "/account/data"],
  "admin/[publication]/export": [ADMIN, "/admin/prices/export?format=csv"],
  "admin/security/backup/file": [{ ...ADMIN, admin: 403 }, "/admin/security/backup/file"],
  "api/auth/[...nextauth]": [ANYONE, "/api/auth/session"],
  "api/cad/[file]": [ANYONE, "/api/cad/BF.25.05.dxf?threadLengthMm=800"],
  "api/health": [ANYONE, "/api/health"],
  "api/openapi.json": [ANYONE, "/api/openapi.json"],
  "api/trpc/[trpc]": [STAFF, "/api/trpc/quote.inbox"],
  apply: [everyone(303), "/apply"],
  "approve/[token]/pdf": [ANYONE, "APPROVAL/pdf"],
  datasheet: [ANYONE, "/datasheet?nut=BF.25.05&threadLengthMm=800&grade=C7"],
  "desk/[id]/preview/pdf": [STAFF, "/desk/QUOTE/preview/pdf"],
  "desk/[id]/production": [STAFF, "/desk/ACCEPTED/production"],
  "desk/customers/[id]/data": [ADMIN, "/desk/customers/CUSTOMER/data"],
  "desk/month/export": [STAFF, "/desk/month/export"],
  "desk/orders": [STAFF, "/desk/orders?format=xlsx"],
  "desk/export": [STAFF, "/desk/export"],
  "embed.js": [ANYONE, "/embed.js"],
  // The shared server has no logo.
  logo: [everyone(404), "/logo"],
  "quotes/[id]/files/[file]": [OWNER_AND_STAFF, "FILE"],
  "quotes/[id]/lines/[line]/[format]": [OWNER_AND_STAFF, "/quotes/QUOTE/lines/1/dxf?revision=1"],
  "quotes/[id]/pdf": [OWNER_AND_STAFF, "/quotes/QUOTE/pdf?revision=1"],
  "s/[token]/[format]": [ANYONE, "SHARE/dxf"],
};

const requests = {};
const samples = {};

test.beforeAll(async ({ playwright }) => {
  for (const caller of CALLERS) {
    requests[caller] = await playwright.request.newContext({ baseURL: process.env.FUSO_E2E_URL });
    if (caller === "anonymous") continue;
    await signInRequest(requests[caller], await createUser(caller === "owner" ? "customer" : caller));
  }
  const lines = [{ name: "Sample axis", choice: CHOICE, quantity: 1 }];
  const { id } = await apiOf(requests.owner).quote.request.mutate({ lines });
  const { quote } = apiOf(requests.sales);
  await quote.issue.mutate({ id, ...prices() });
  const accepted = await apiOf(requests.owner).quote.request.mutate({ lines });
  await quote.issue.mutate({ id: accepted.id, ...prices() });
  await quote.record.mutate({ id: accepted.id, revision: 1, outcome: "accepted" });
  Object.assign(samples, {
    ACCEPTED: accepted.id,
    QUOTE: id,
    CUSTOMER: (await quote.desk.query({ id })).recordId,
    SHARE: (await quote.shareLine.mutate({ id, line: 1 })).url,
    APPROVAL: (await quote.approvalLink.mutate({ id })).url,
    FILE: (await quote.attach.mutate({ id, ...ATTACHMENT })).url,
  });
  await quote.saveDraft.mutate(unsavedDraft(await quote.editor.query({ id })));
});

test.afterAll(() => Promise.all(CALLERS.map((caller) => requests[caller].dispose())));

test("every route has a row", () => {
  const files = readdirSync("app", { recursive: true, encoding: "utf8" }).filter((path) =>
    /(^|\/)route\.tsx?$/.test(path),
  );
  expect(Object.keys(ROUTES).sort()).toEqual(files.map((path) => dirname(path)).sort());
});

for (const [folder, [expected, address]] of Object.entries(ROUTES)) {
  test(`${folder} answers each caller as its row says`, async () => {
    const statuses = {};
    for (const caller of CALLERS) {
      const url = address.replace(/[A-Z]{4,}/, (word) => samples[word] ?? word);
      const response = await requests[caller].get(url, { maxRedirects: 0 });
      statuses[caller] = response.status();
      if (response.ok()) expect(response.headers()["cache-control"], caller).toContain("no-store");
    }
    expect(statuses).toEqual(expected);
  });
}
