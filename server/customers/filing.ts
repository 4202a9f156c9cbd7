import { and, eq, isNotNull, isNull, or, type SQL } from "drizzle-orm";
import type { Queryable, Transaction } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { customerContacts, customers } from "@/db/schema/customers";
import { type Contact, isAnotherCustomer, MAX_CONTACTS } from "@/lib/customers/model";
import { internationalNumber } from "@/lib/customers/phone";
import { wordKey } from "@/lib/tables/words";
import type { Actor } from "../request/context";
import {
  type ContactRow,
  contactsOf,
  filledIn,
  NO_DETAILS,
  recordColumns,
  type RecordRow,
  writeRecord,
} from "./records";

/** Where the desk files a quote. */
export interface Filing {
  recordId: string;
  contactId: string;
}

type Addressee = Contact & { email: string };

/** Oldest first. An address that an account has claimed and not verified says nothing of who that contact is. */
function contactsWhere(db: Queryable, where: SQL | undefined): Promise<{ contact: ContactRow; record: RecordRow }[]> {
  return db
    .select({ contact: customerContacts, record: customers })
    .from(customerContacts)
    .innerJoin(customers, eq(customers.id, customerContacts.recordId))
    .leftJoin(users, eq(users.id, customerContacts.userId))
    .where(and(where, or(isNull(customerContacts.userId), isNotNull(users.emailVerifiedAt))))
    .orderBy(customerContacts.createdAt);
}

async function addContact(tx: Transaction, recordId: string, who: Addressee, userId: string | null): Promise<Filing> {
  const { name, email, phone } = who;
  const contactId = crypto.randomUUID();
  await tx.insert(customerContacts).values({ id: contactId, recordId, userId, name, email, phone });
  return { recordId, contactId };
}

async function newRecord(tx: Transaction, who: Addressee, userId: string | null): Promise<Filing> {
  const id = crypto.randomUUID();
  await tx.insert(customers).values({ id, ...recordColumns(filledIn(NO_DETAILS, who), [who]) });
  return addContact(tx, id, who, userId);
}

/** A person who is a record's only contact fills in what it lacks. Nothing that sales wrote is changed. */
async function underContact(tx: Transaction, { id, recordId }: ContactRow, who: Addressee): Promise<Filing> {
  const [record] = await tx.select().from(customers).where(eq(customers.id, recordId)).for("no key update");
  const lacks = record && (["company", "taxId", "address"] as const).some((key) => !record[key] && who[key]);
  if (lacks && (await contactsOf(tx, recordId)).length === 1) await writeRecord(tx, recordId, filledIn(record, who));
  return { recordId, contactId: id };
}

/** By the account, or by its verified address. Never by its CNPJ, which anybody can type: sales merges those. */
export async function fileRequest(tx: Transaction, actor: Actor, contact: Contact): Promise<Filing> {
  const who = { ...contact, email: actor.email };
  const [own] = await tx.select().from(customerContacts).where(eq(customerContacts.userId, actor.id));
  if (own) return underContact(tx, own, who);
  const unclaimed = and(eq(customerContacts.email, actor.email), isNull(customerContacts.userId));
  const known = actor.emailVerified && (await contactsWhere(tx, unclaimed))[0]?.contact;
  if (!known) return newRecord(tx, who, actor.id);
  await tx.update(customerContacts).set({ userId: actor.id }).where(eq(customerContacts.id, known.id));
  return underContact(tx, known, who);
}

/**
 * Whom details that sales typed belong to: by the address, then by the CNPJ, or else by name and phone together. A
 * record that holds only accounts is not found by its CNPJ, which anybody can type.
 */
export async function findFiled(
  db: Queryable,
  who: Addressee,
): Promise<{ record: RecordRow; contact?: ContactRow } | undefined> {
  const { email, name, phone, userId } = customerContacts;
  const first = async (where: SQL | undefined): ReturnType<typeof findFiled> =>
    (await contactsWhere(db, where)).find(({ record }) => !isAnotherCustomer(record, who));
  const byAddress = who.email ? await first(eq(email, who.email)) : undefined;
  if (byAddress) return byAddress;
  if (!who.taxId) return who.email ? undefined : first(and(eq(name, who.name), eq(phone, who.phone)));
  const byTaxId = await first(and(eq(customers.taxId, who.taxId), isNull(userId)));
  return byTaxId && { record: byTaxId.record };
}

export async function fileStarted(tx: Transaction, who: Addressee): Promise<Filing> {
  const { email, name, phone } = who;
  const { record, contact } = (await findFiled(tx, who)) ?? {};
  if (contact) return underContact(tx, contact, who);
  if (!record) return newRecord(tx, who, null);
  const colleagues = await contactsOf(tx, record.id);
  const same = colleagues.find(
    (other) =>
      !email &&
      wordKey(other.name) === wordKey(name) &&
      internationalNumber(other.phone) === internationalNumber(phone),
  );
  if (same) return { recordId: record.id, contactId: same.id };
  if (colleagues.length >= MAX_CONTACTS) return newRecord(tx, who, null);
  const filing = await addContact(tx, record.id, who, null);
  await writeRecord(tx, record.id, record);
  return filing;
}
