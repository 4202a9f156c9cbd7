import { and, eq, isNotNull, isNull, or, type SQL } from "drizzle-orm";
import type { Transaction } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { customerContacts, customers } from "@/db/schema/customers";
import { type Contact, MAX_CONTACTS } from "@/lib/customers/model";
import { internationalNumber } from "@/lib/customers/phone";
import { wordKey } from "@/lib/tables/words";
import type { Actor } from "../request/context";
import { type ContactRow, contactsOf, filledIn, NO_DETAILS, recordColumns, writeRecord } from "./records";

/** Where the desk files a quote. */
export interface Filing {
  recordId: string;
  contactId: string;
}

type Addressee = Contact & { email: string };

/** An address that an account has claimed and not verified says nothing of who that contact is. */
async function firstContact(tx: Transaction, where: SQL | undefined): Promise<ContactRow | undefined> {
  const [found] = await tx
    .select({ contact: customerContacts })
    .from(customerContacts)
    .leftJoin(users, eq(users.id, customerContacts.userId))
    .where(and(where, or(isNull(customerContacts.userId), isNotNull(users.emailVerifiedAt))))
    .orderBy(customerContacts.createdAt)
    .limit(1);
  return found?.contact;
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
  const known = actor.emailVerified && (await firstContact(tx, unclaimed));
  if (!known) return newRecord(tx, who, actor.id);
  await tx.update(customerContacts).set({ userId: actor.id }).where(eq(customerContacts.id, known.id));
  return underContact(tx, known, who);
}

/** For details that sales typed: by the address, then by the CNPJ, then by name and phone together. */
export async function fileStarted(tx: Transaction, who: Addressee): Promise<Filing> {
  const { email, taxId, name, phone } = who;
  const known = email ? await firstContact(tx, eq(customerContacts.email, email)) : undefined;
  if (known) return underContact(tx, known, who);

  const [record] = taxId
    ? await tx.select().from(customers).where(eq(customers.taxId, taxId)).orderBy(customers.createdAt).limit(1)
    : [];
  if (!record) {
    const sameCaller = and(eq(customerContacts.name, name), eq(customerContacts.phone, phone));
    const caller = !email && !taxId ? await firstContact(tx, sameCaller) : undefined;
    return caller ? underContact(tx, caller, who) : newRecord(tx, who, null);
  }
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
