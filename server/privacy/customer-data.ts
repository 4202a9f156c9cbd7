import { and, eq, inArray, isNotNull, or, type SQL } from "drizzle-orm";
import { z } from "zod";
import type { Queryable } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { customerContacts, customers } from "@/db/schema/customers";
import { outbox } from "@/db/schema/mail";
import { quotes } from "@/db/schema/quotes";
import { type ServedFile, servedFile } from "@/lib/files/served-file";
import type { Locale } from "@/lib/i18n";
import { recordAudit } from "../audit/record";
import { eraseContacts, exportContacts } from "../customers/personal-data";
import { contactsOf, detailsOf, findRecord, recordInput, type RecordRow } from "../customers/records";
import { customerFaultTexts } from "../customers/texts";
import { detachQuotes, exportQuotesWhere } from "../quotes/personal-data";
import type { AdminContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { notFound, Refusal } from "../request/refusal";

/** A whole customer, or one of its contacts. */
export const subjectInput = recordInput.extend({ contactId: z.uuid().optional() });
type SubjectInput = z.output<typeof subjectInput>;

interface Subject {
  record: RecordRow;
  theirContacts: SQL;
  theirQuotes: SQL;
}

async function subjectOf(db: Queryable, { id, contactId }: SubjectInput, locale: Locale): Promise<Subject> {
  const record = await findRecord(db, id, locale);
  if (!contactId) {
    return {
      record,
      theirContacts: eq(customerContacts.recordId, record.id),
      theirQuotes: eq(quotes.recordId, record.id),
    };
  }
  if (!(await contactsOf(db, record.id)).some((contact) => contact.id === contactId)) throw notFound(locale);
  return { record, theirContacts: eq(customerContacts.id, contactId), theirQuotes: eq(quotes.contactId, contactId) };
}

/** The LGPD's right of access, for somebody who has no account to download their data from. */
export async function exportCustomerData(ctx: AdminContext, input: SubjectInput): Promise<ServedFile> {
  const { db, now } = ctx;
  await limitRate(ctx, "file");
  const { record, theirContacts, theirQuotes } = await subjectOf(db, input, ctx.locale);
  const data = {
    format: 1,
    exportedAt: now,
    ...(!input.contactId && { customer: detailsOf(record) }),
    sellersRecords: await exportContacts(db, theirContacts),
    quotes: await exportQuotesWhere(db, theirQuotes),
  };
  await recordAudit(db, ctx, "customer.exported", record.id);
  return servedFile("fuso-customer", "json", Buffer.from(JSON.stringify(data, null, 2)));
}

/** The right of deletion, likewise. It takes no quote from the account that owns it. */
export async function eraseCustomerData(ctx: AdminContext, input: SubjectInput): Promise<void> {
  await ctx.db.transaction(async (tx) => {
    const { record, theirContacts, theirQuotes } = await subjectOf(tx, input, ctx.locale);
    const verified = tx.select({ email: users.email }).from(users).where(isNotNull(users.emailVerifiedAt));
    const isOwned = or(isNotNull(quotes.customerId), inArray(quotes.startedForEmail, verified));
    if ((await tx.$count(quotes, and(theirQuotes, isOwned))) > 0) {
      throw new Refusal("conflict", customerFaultTexts[ctx.locale].hasAccount);
    }
    const addresses = tx.select({ email: quotes.startedForEmail }).from(quotes).where(theirQuotes);
    await tx.delete(outbox).where(inArray(outbox.recipient, addresses));
    await detachQuotes(tx, theirQuotes);
    await eraseContacts(tx, theirContacts);
    if (!input.contactId) await tx.delete(customers).where(eq(customers.id, record.id));
    await recordAudit(tx, ctx, "customer.erased", record.id);
  });
}
