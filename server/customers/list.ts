import { and, eq, inArray, ne, or } from "drizzle-orm";
import { customerContacts, customers } from "@/db/schema/customers";
import { matchingWords } from "@/db/search";
import type { CustomerDetails, Person } from "@/lib/customers/model";
import { type ListInput, type Page, pageWindow, toPage } from "@/lib/input/paging";
import type { StaffContext } from "../request/context";
import { lastPurchases, type Purchase } from "./purchases";
import { type ContactRow, contactsOf, detailsOf, findRecord, type RecordInput, type RecordRow } from "./records";

const TWINS_SHOWN = 5;

export interface Customer extends CustomerDetails, Pick<RecordRow, "id" | "name" | "stamp"> {
  contacts: (Person & { id: string; hasAccount: boolean })[];
}

function customerOf(record: RecordRow, everybody: ContactRow[]): Customer {
  const contacts = everybody
    .filter(({ recordId }) => recordId === record.id)
    .map(({ id, name, email, phone, userId }) => ({ id, name, email, phone, hasAccount: userId !== null }));
  return { id: record.id, name: record.name, stamp: record.stamp, ...detailsOf(record), contacts };
}

async function withContacts({ db }: StaffContext, records: RecordRow[]): Promise<Customer[]> {
  const contacts = await contactsOf(db, ...records.map(({ id }) => id));
  return records.map((record) => customerOf(record, contacts));
}

export async function listCustomers(ctx: StaffContext, { search, page }: ListInput): Promise<Page<Customer>> {
  const { limit, offset } = pageWindow(page);
  const where = await matchingWords(ctx.db, customers, search);
  const records = await ctx.db
    .select()
    .from(customers)
    .where(where)
    .orderBy(customers.name, customers.id)
    .limit(limit)
    .offset(offset);
  return toPage(await withContacts(ctx, records), page);
}

/** `twins` are other records with its CNPJ or one of its addresses, which sales may want to merge. */
export async function getCustomer(
  ctx: StaffContext,
  { id }: RecordInput,
): Promise<Customer & { purchases: Purchase[]; twins: Customer[] }> {
  const { db } = ctx;
  const record = await findRecord(db, id, ctx.locale);
  const [contacts, purchases] = await Promise.all([contactsOf(db, record.id), lastPurchases(db, record.id)]);
  const emails = contacts.map(({ email }) => email).filter(Boolean);
  const namesakes = await db.select().from(customerContacts).where(inArray(customerContacts.email, emails));
  const isTwin = or(
    inArray(
      customers.id,
      namesakes.map(({ recordId }) => recordId),
    ),
    record.taxId ? eq(customers.taxId, record.taxId) : undefined,
  );
  const twins = await db
    .select()
    .from(customers)
    .where(and(isTwin, ne(customers.id, record.id)))
    .limit(TWINS_SHOWN);
  return { ...customerOf(record, contacts), purchases, twins: await withContacts(ctx, twins) };
}
