import { FIRST_CATALOG } from "@/db/catalog-v1";
import { catalogVersions, priceVersions } from "@/db/schema/catalog";
import type { Role } from "@/lib/accounts/roles";
import type { Nut } from "@/lib/catalog/model";
import { HORIZONTAL, VERTICAL } from "../../lib/sizing/support";
import { apiFor } from "../../support/api";
import { createUser, testDatabase } from "../../support/database";
import { queuedMail } from "../../support/mail";
import { pdfText } from "../../support/pdf";

export const db = testDatabase();
export const PASSING = { nutCode: "RFSW2510-2.5P", application: HORIZONTAL };
export const FAILING = { nutCode: "RFSW4010-5.0P", application: VERTICAL };
export const FAR_OFF = "2099-12-31";

export const NUT = { kind: "nut", code: "BF.25.05" } as const;
export const ROLLED = { kind: "shaft", code: "BF.25.05", lengthMm: 1500, grade: "C7" } as const;
export const GROUND = { ...ROLLED, grade: "C5" } as const;
export const UNIT = { kind: "supportUnit", code: "BK20" } as const;
export const CONFLICT = { code: "CONFLICT" };
export const NOT_FOUND = { code: "NOT_FOUND" };

export const visitor = apiFor(db, null);

export async function person(role: Role, columns = {}) {
  const user = await createUser(db, role, { locale: "en", ...columns });
  return {
    ...user,
    api: apiFor(db, user),
    at: (instant: string) => apiFor(db, user, { now: new Date(instant) }),
    mail: () => queuedMail(db, user.email),
  };
}
export type Person = Awaited<ReturnType<typeof person>>;

export function line(choice: object = PASSING, quantity = 2) {
  return { name: "X axis", choice, quantity };
}

/** A new customer's request for two of one nut. */
export async function requested(choice: object = PASSING) {
  const buyer = await person("customer");
  return { buyer, ...(await buyer.api.quote.request({ lines: [line(choice)] })) };
}

/** The same at R$ 1,000.00 each, as revision 1. */
export async function issued(sales: Person, terms = {}) {
  const quote = await requested();
  await sales.api.quote.issue({ id: quote.id, unitPricesCents: [100_000], validUntil: FAR_OFF, ...terms });
  return quote;
}

export function partLine(part: object, terms = {}) {
  return { name: "Sample part", part, quantity: 1, ...terms };
}

/** One nut at R$ 100.00, issued to a caller who gave only a phone. */
export function phoneOrder(api: Person["api"], order = {}) {
  const contact = { name: "Sample Caller", phone: "(47) 99999-0000" };
  return api.desk.phoneOrder({ contact, lines: [partLine(NUT)], unitPricesCents: [10_000], ...order });
}

export async function approvalToken(api: Person["api"], id: string) {
  return (await api.quote.approvalLink({ id })).url.split("/").at(-1);
}

export function decoded({ base64 }: { base64: string }) {
  return Buffer.from(base64, "base64").toString();
}

export function textOf({ base64 }: { base64: string }) {
  return pdfText(Buffer.from(base64, "base64"));
}

/** Publishes the first catalog again with one nut changed. */
export async function publishWith(code: string, change: Partial<Nut>) {
  const nuts = FIRST_CATALOG.nuts.map((nut) => (nut.code === code ? { ...nut, ...change } : nut));
  const version = (await db.$count(catalogVersions)) + 1;
  const content = { format: 1, ...FIRST_CATALOG, nuts };
  await db.insert(catalogVersions).values({ version, content, note: "Test", publishedAt: new Date() });
}

/** Publishes a price list of these rows alone. */
export async function publishPrices(...rows: object[]) {
  const shafts = { shaftC7PerMCents: null, shaftC5PerMCents: null, shaftC3PerMCents: null };
  const prices = rows.map((row) => ({ ...shafts, fixedEndCents: null, supportedEndCents: null, ...row }));
  const version = (await db.$count(priceVersions)) + 1;
  await db
    .insert(priceVersions)
    .values({ version, content: { format: 1, prices }, note: "Test", publishedAt: new Date() });
}

/** The codes of the calls that were refused, of several made at once. */
export async function refusalsOf(calls: Promise<unknown>[]) {
  return (await Promise.allSettled(calls)).flatMap((result) =>
    result.status === "rejected" ? result.reason.code : [],
  );
}
