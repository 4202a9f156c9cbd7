import { isDeepStrictEqual } from "node:util";
import { and, eq, sql } from "drizzle-orm";
import { z } from "zod";
import type { Queryable, Transaction } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { customerContacts, customers } from "@/db/schema/customers";
import { gather, type Gathered, type KnownPerson } from "@/lib/customers/gather";
import { customerImportTexts } from "@/lib/customers/import.texts";
import type { CustomerDetails, Person } from "@/lib/customers/model";
import { readCustomerTable } from "@/lib/customers/read-table";
import { CUSTOMER_COLUMNS } from "@/lib/customers/table";
import type { FileFinding } from "@/lib/tables/import/fault";
import { recordAudit } from "../audit/record";
import { paced } from "../catalog/pace";
import type { StaffContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { Refusal } from "../request/refusal";
import { openFile } from "../tables/read-file";
import { sourceInput } from "../tables/source";
import { detailsOf, recordColumns } from "./records";

const [FINDINGS_LISTED, CUSTOMERS_LISTED] = [100, 20];
const INSERTED_AT_ONCE = 200;

export const importInput = sourceInput.pick({ contentBase64: true, sheet: true, decimalMark: true }).extend({
  /** Says what would happen, and stores nothing. */
  preview: z.boolean().default(false),
  /** Leaves out the rows that have an error. Otherwise one error refuses the file. */
  skipErrors: z.boolean().default(false),
});

type Status = "added" | "changed" | "unchanged";
type Known = Gathered & { stamp: string };

export interface ImportReport {
  counts: Record<Status | FileFinding["severity"], number>;
  /** The first ones, errors before warnings. */
  findings: (Pick<FileFinding, "severity" | "line"> & { header: string | null; message: string })[];
  /** The first ones that change, as they will be. */
  customers: (CustomerDetails & { status: Status; line: number; contacts: Person[] })[];
}

async function readKnown(db: Queryable): Promise<Map<string | undefined, Known>> {
  const { id, name, email, phone, recordId, userId } = customerContacts;
  const account = sql<KnownPerson["account"]>`
    case when ${users.emailVerifiedAt} is not null then 'verified' when ${userId} is not null then 'unverified' end`;
  const rows = await db
    .select({ record: customers, person: { id, name, email, phone, account } })
    .from(customers)
    .leftJoin(customerContacts, eq(recordId, customers.id))
    .leftJoin(users, eq(users.id, userId))
    .orderBy(customers.createdAt, customerContacts.createdAt);
  const known = new Map<string | undefined, Known>();
  for (const { record, person } of rows) {
    const customer = known.get(record.id) ?? {
      id: record.id,
      stamp: record.stamp,
      details: detailsOf(record),
      people: [],
    };
    if (person?.id) customer.people.push(person);
    known.set(record.id, customer);
  }
  return known;
}

/** A millisecond apart, so that they stay in the file's order. */
function newContacts(recordId: string, people: KnownPerson[], now: Date): (typeof customerContacts.$inferInsert)[] {
  return people.flatMap(({ id, name, email, phone }, index) =>
    id ? [] : { recordId, name, email, phone, createdAt: new Date(now.getTime() + index) },
  );
}

async function add(tx: Transaction, { now }: StaffContext, added: Gathered[]): Promise<void> {
  for (let start = 0; start < added.length; start += INSERTED_AT_ONCE) {
    const batch = added.slice(start, start + INSERTED_AT_ONCE).map((each) => ({ ...each, id: crypto.randomUUID() }));
    const records = batch.map(({ id, details, people }) => ({ id, ...recordColumns(details, people), createdAt: now }));
    await tx.insert(customers).values(records);
    await tx.insert(customerContacts).values(batch.flatMap(({ id, people }) => newContacts(id, people, now)));
  }
}

async function change(tx: Transaction, { now, locale }: StaffContext, before: Known, after: Gathered): Promise<void> {
  const [record] = await tx
    .update(customers)
    .set(recordColumns(after.details, after.people))
    .where(and(eq(customers.id, before.id ?? ""), eq(customers.stamp, before.stamp)))
    .returning({ id: customers.id });
  if (!record) throw new Refusal("conflict", customerImportTexts[locale].changed);
  for (const [index, { id, name, email, phone }] of after.people.entries()) {
    if (!id || isDeepStrictEqual(after.people[index], before.people[index])) continue;
    await tx.update(customerContacts).set({ name, email, phone }).where(eq(customerContacts.id, id));
  }
  const contacts = newContacts(record.id, after.people, now);
  if (contacts.length > 0) await tx.insert(customerContacts).values(contacts);
}

/** Adds customers, and updates those that it knows. An empty cell erases nothing, and no row removes a contact. */
export async function importCustomers(ctx: StaffContext, input: z.output<typeof importInput>): Promise<ImportReport> {
  const { locale } = ctx;
  await limitRate(ctx, "file");
  const sought = { columns: CUSTOMER_COLUMNS, keyColumns: [] };
  const file = await openFile(Buffer.from(input.contentBase64, "base64"), sought, input, locale);
  const table = await paced(readCustomerTable(file.grid, input.decimalMark));
  const headerOf = ({ position, column }: FileFinding): string | null =>
    table.layout.headers[position ?? table.layout.columns.findIndex(({ key }) => column && key === column)] ?? null;

  return ctx.db.transaction(async (tx) => {
    // One file sent twice at once must not add its customers twice.
    if (!input.preview) await tx.execute(sql`select pg_advisory_xact_lock(hashtext('fuso customers'))`);
    const known = await readKnown(tx);
    const gathered = await paced(gather([...known.values()], table.rows));
    const listed = gathered.customers.map((customer) => {
      const before = known.get(customer.id);
      const isSame = isDeepStrictEqual([before?.details, before?.people], [customer.details, customer.people]);
      const status: Status = !before ? "added" : isSame ? "unchanged" : "changed";
      return { ...customer, before, status };
    });
    const having = (status: Status): typeof listed => listed.filter((customer) => customer.status === status);
    const findings = [...file.findings, ...table.findings, ...gathered.findings].sort((a, b) => a.line - b.line);
    const errors = findings.filter(({ severity }) => severity === "error");
    const warnings = findings.filter(({ severity }) => severity !== "error");
    const counts = { added: having("added").length, changed: having("changed").length };

    if (!input.preview) {
      const [error] = errors;
      if (error && !(input.skipErrors && table.isReadable)) {
        const message = [headerOf(error), error.message[locale]].filter(Boolean).join(": ");
        throw new Refusal("invalid", customerImportTexts[locale].hasErrors(error.line, message));
      }
      await add(tx, ctx, having("added"));
      for (const customer of having("changed")) if (customer.before) await change(tx, ctx, customer.before, customer);
      await recordAudit(tx, ctx, "customer.imported", "", counts);
    }
    return {
      counts: { ...counts, unchanged: having("unchanged").length, error: errors.length, warning: warnings.length },
      findings: [...errors, ...warnings].slice(0, FINDINGS_LISTED).map((finding) => {
        const { severity, line, message } = finding;
        return { severity, line, header: headerOf(finding)?.slice(0, 80) ?? null, message: message[locale] };
      }),
      customers: [...having("changed"), ...having("added")]
        .slice(0, CUSTOMERS_LISTED)
        .map(({ status, line, details, people }) => ({
          ...{ status, line, ...details },
          contacts: people.map(({ name, email, phone }) => ({ name, email, phone })),
        })),
    };
  });
}
