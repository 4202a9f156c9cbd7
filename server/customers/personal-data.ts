import { and, eq, inArray, isNull, notExists, or, type SQL } from "drizzle-orm";
import type { Queryable, Transaction } from "@/db/client";
import { customerContacts, customers } from "@/db/schema/customers";
import { quotes } from "@/db/schema/quotes";
import type { CustomerDetails, Person } from "@/lib/customers/model";
import type { Actor } from "../request/context";
import { contactsOf, detailsOf, writeRecord } from "./records";

/** The contacts that are this account's person: its own, and once the address is verified, those with that address. */
export function contactsOfAccount({ id, email, emailVerified }: Actor): SQL | undefined {
  const { userId } = customerContacts;
  return or(eq(userId, id), emailVerified ? and(eq(customerContacts.email, email), isNull(userId)) : undefined);
}

/** A record is a person's data where they are its only contact. Otherwise it is a company's, and names their colleagues. */
export async function exportContacts(
  db: Queryable,
  where: SQL | undefined,
): Promise<(Person & { customer: CustomerDetails | null })[]> {
  const found = await db
    .select({ contact: customerContacts, record: customers })
    .from(customerContacts)
    .innerJoin(customers, eq(customers.id, customerContacts.recordId))
    .where(where);
  const everybody = await contactsOf(db, ...found.map(({ record }) => record.id));
  return found.map(({ contact: { name, email, phone }, record }) => {
    const isAlone = everybody.filter(({ recordId }) => recordId === record.id).length === 1;
    return { name, email, phone, customer: isAlone ? detailsOf(record) : null };
  });
}

/** Call it once their quotes are detached. A record goes with its last contact. If it holds other quotes it stays, but not a private person's details. */
export async function eraseContacts(tx: Transaction, where: SQL | undefined): Promise<void> {
  const erased = await tx.delete(customerContacts).where(where).returning({ recordId: customerContacts.recordId });
  const touched = inArray(
    customers.id,
    erased.map(({ recordId }) => recordId),
  );
  const hasNoContact = notExists(tx.select().from(customerContacts).where(eq(customerContacts.recordId, customers.id)));
  const hasNoQuote = notExists(tx.select().from(quotes).where(eq(quotes.recordId, customers.id)));
  await tx.delete(customers).where(and(touched, hasNoContact, hasNoQuote));
  await tx
    .update(customers)
    .set({ taxId: "", address: "" })
    .where(and(touched, hasNoContact, eq(customers.company, "")));
  for (const record of await tx.select().from(customers).where(touched)) await writeRecord(tx, record.id, record);
}

/** Sales' next quote must not go to a mailbox that the person has left. An address that sales chose instead stays. */
export function readdressContacts(tx: Transaction, actor: Actor, email: string): Promise<void> {
  return setAddress(tx, and(contactsOfAccount(actor), eq(customerContacts.email, actor.email)), email);
}

/** Nor to one that was mistyped, if the contact still has that and is no account's. */
export function correctAddress(tx: Transaction, contactId: string, mistyped: string, email: string): Promise<void> {
  const { id, userId } = customerContacts;
  return setAddress(tx, and(eq(id, contactId), eq(customerContacts.email, mistyped), isNull(userId)), email);
}

async function setAddress(tx: Transaction, where: SQL | undefined, email: string): Promise<void> {
  const moved = await tx
    .update(customerContacts)
    .set({ email })
    .where(where)
    .returning({ recordId: customerContacts.recordId });
  const recordIds = moved.map(({ recordId }) => recordId);
  const records = await tx.select().from(customers).where(inArray(customers.id, recordIds));
  for (const record of records) await writeRecord(tx, record.id, record);
}
