import { eq, inArray } from "drizzle-orm";
import { z } from "zod";
import type { Queryable, Transaction } from "@/db/client";
import { customerContacts, customers } from "@/db/schema/customers";
import { type CustomerDetails, customerSchema, type Person, type UsualTerms } from "@/lib/customers/model";
import { wordsOfCustomer } from "@/lib/customers/search";
import type { Locale } from "@/lib/i18n";
import { knownId, notFound } from "../request/refusal";

export const recordInput = z.object({ id: z.string().max(100) });
export type RecordInput = z.output<typeof recordInput>;

export type RecordRow = typeof customers.$inferSelect;
export type ContactRow = typeof customerContacts.$inferSelect;

export function detailsOf({
  company,
  taxId,
  address,
  paymentTerms,
  freight,
  discountPercent,
}: CustomerDetails): CustomerDetails {
  return { company, taxId, address, paymentTerms, freight, discountPercent };
}

export async function findRecord(db: Queryable, id: string, locale: Locale, lock = false): Promise<RecordRow> {
  const query = db
    .select()
    .from(customers)
    .where(eq(customers.id, knownId(id, locale)));
  const [record] = await (lock ? query.for("no key update") : query);
  if (!record) throw notFound(locale);
  return record;
}

/** Oldest first. */
export function contactsOf(db: Queryable, ...recordIds: string[]): Promise<ContactRow[]> {
  const { recordId, createdAt, name, id } = customerContacts;
  return db.select().from(customerContacts).where(inArray(recordId, recordIds)).orderBy(createdAt, name, id);
}

export async function findContact(
  db: Queryable,
  id: string,
  locale: Locale,
): Promise<{ contact: ContactRow; record: RecordRow }> {
  const [found] = await db
    .select({ contact: customerContacts, record: customers })
    .from(customerContacts)
    .innerJoin(customers, eq(customers.id, customerContacts.recordId))
    .where(eq(customerContacts.id, knownId(id, locale)));
  if (!found) throw notFound(locale);
  return found;
}

export async function usualTermsOf(db: Queryable, recordId: string | null): Promise<UsualTerms | undefined> {
  return recordId === null ? undefined : (await db.select().from(customers).where(eq(customers.id, recordId)))[0];
}

/** A record's row, with what it repeats of its contacts so that lists need not read them. */
export function recordColumns(
  details: CustomerDetails,
  people: readonly Person[],
): Omit<RecordRow, "id" | "createdAt"> {
  return {
    ...detailsOf(details),
    name: details.company || (people[0]?.name ?? ""),
    searchWords: wordsOfCustomer(details, people).join(" "),
    stamp: crypto.randomUUID(),
  };
}

/** Ends every change to a record or to its contacts. */
export async function writeRecord(tx: Transaction, id: string, details: CustomerDetails): Promise<void> {
  const columns = recordColumns(details, await contactsOf(tx, id));
  await tx.update(customers).set(columns).where(eq(customers.id, id));
}

export const NO_DETAILS = customerSchema.parse({});

/** What is known wins; what is blank takes the other's. */
export function filledIn(known: CustomerDetails, other: Partial<CustomerDetails>): CustomerDetails {
  const stated = Object.entries(detailsOf(known)).filter(([, value]) => value);
  return detailsOf({ ...known, ...other, ...Object.fromEntries(stated) });
}
