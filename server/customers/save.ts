import { and, eq, ne, notInArray } from "drizzle-orm";
import { z } from "zod";
import type { Transaction } from "@/db/client";
import { customerContacts, customers } from "@/db/schema/customers";
import { quotes } from "@/db/schema/quotes";
import { customerSchema, MAX_CONTACTS, personSchema } from "@/lib/customers/model";
import { problem } from "@/lib/input";
import { wordKey } from "@/lib/tables/words";
import { recordAudit } from "../audit/record";
import type { StaffContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { invalidField, notFound, Refusal } from "../request/refusal";
import { contactsOf, filledIn, findRecord, recordColumns, recordInput, type RecordInput, writeRecord } from "./records";
import { customerFaultTexts } from "./texts";

/** With `id` and the `stamp` that was read, it replaces that record: a contact that is left out is removed. */
export const saveCustomerInput = customerSchema.extend({
  id: recordInput.shape.id.optional(),
  stamp: z.string().max(100).optional(),
  contacts: z
    .array(personSchema.extend({ id: z.uuid().optional() }))
    .max(MAX_CONTACTS)
    .refine(
      (contacts) => contacts.length > 0,
      problem((locale) => customerFaultTexts[locale].noContact),
    ),
});
type SaveInput = z.output<typeof saveCustomerInput>;

export const mergeInput = recordInput.extend({ otherId: recordInput.shape.id });

async function writeContacts(
  tx: Transaction,
  { now, locale }: StaffContext,
  recordId: string,
  contacts: SaveInput["contacts"],
): Promise<void> {
  const ofRecord = eq(customerContacts.recordId, recordId);
  const keptIds = contacts.flatMap(({ id }) => id ?? []);
  const before = await contactsOf(tx, recordId);
  await tx.delete(customerContacts).where(and(ofRecord, notInArray(customerContacts.id, keptIds)));
  for (const [index, { id, ...person }] of contacts.entries()) {
    // Somebody written over another's row is not that other's account.
    const isSuccessor = before.some(
      (old) => old.id === id && old.email !== person.email && wordKey(old.name) !== wordKey(person.name),
    );
    const written = id
      ? tx
          .update(customerContacts)
          .set({ ...person, ...(isSuccessor && { userId: null }) })
          .where(and(ofRecord, eq(customerContacts.id, id)))
      : // A millisecond apart, so that they stay in the order given.
        tx.insert(customerContacts).values({ recordId, ...person, createdAt: new Date(now.getTime() + index) });
    if ((await written.returning()).length === 0) throw notFound(locale);
  }
}

/** The audit log names a record by its id, so that erasing a customer leaves no name behind. */
export async function saveCustomer(ctx: StaffContext, input: SaveInput): Promise<RecordInput> {
  const { id: knownId, stamp, contacts, ...details } = input;
  const t = customerFaultTexts[ctx.locale];
  await limitRate(ctx, "save");
  return ctx.db.transaction(async (tx) => {
    const before = knownId === undefined ? undefined : await findRecord(tx, knownId, ctx.locale, true);
    if (before && before.stamp !== stamp) throw new Refusal("conflict", t.changed);
    const id = before?.id ?? crypto.randomUUID();
    if (details.taxId && details.taxId !== before?.taxId) {
      const [holder] = await tx
        .select()
        .from(customers)
        .where(and(eq(customers.taxId, details.taxId), ne(customers.id, id)))
        .limit(1);
      if (holder) throw invalidField("taxId", t.taxIdTaken(holder.name));
    }
    if (!before) await tx.insert(customers).values({ id, ...recordColumns(details, contacts), createdAt: ctx.now });
    await writeContacts(tx, ctx, id, contacts);
    await writeRecord(tx, id, details);
    await recordAudit(tx, ctx, "customer.saved", id);
    return { id };
  });
}

/** Moves the other record's contacts and quotes to this one, and fills this one's blanks. Who sees a quote does not change. */
export async function mergeCustomers(ctx: StaffContext, { id, otherId }: z.output<typeof mergeInput>): Promise<void> {
  const { locale } = ctx;
  await ctx.db.transaction(async (tx) => {
    // Always locked in one order, so that two merges of one pair cannot wait on each other.
    for (const locked of [id, otherId].sort()) await findRecord(tx, locked, locale, true);
    const [kept, other] = [await findRecord(tx, id, locale), await findRecord(tx, otherId, locale)];
    if (kept.id === other.id) throw notFound(locale);
    if ((await contactsOf(tx, kept.id, other.id)).length > MAX_CONTACTS) {
      throw new Refusal("tooLarge", customerFaultTexts[locale].tooManyContacts(MAX_CONTACTS));
    }
    await tx.update(customerContacts).set({ recordId: kept.id }).where(eq(customerContacts.recordId, other.id));
    await tx.update(quotes).set({ recordId: kept.id }).where(eq(quotes.recordId, other.id));
    await tx.delete(customers).where(eq(customers.id, other.id));
    await writeRecord(tx, kept.id, filledIn(kept, other));
    await recordAudit(tx, ctx, "customer.merged", kept.id);
  });
}
