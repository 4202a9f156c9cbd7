import { and, eq, isNull, or } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { users } from "@/db/schema/accounts";
import type { Role } from "@/lib/accounts/roles";
import { DEFAULT_LOCALE, type Locale } from "@/lib/i18n";
import { type QuoteRow, readDocument } from "./find";

const MAX_STAFF = 500;

export type Addressed = Pick<QuoteRow, "id" | "number" | "revision" | "customerId" | "startedForEmail" | "assigneeId">;

export interface Recipient {
  email: string;
  locale: Locale;
  hasNoAccount?: boolean;
}

export function activeStaff(db: Queryable): Promise<(Recipient & { id: string; name: string; role: Role })[]> {
  return db
    .select({ id: users.id, name: users.name, role: users.role, email: users.email, locale: users.locale })
    .from(users)
    .where(and(or(eq(users.role, "sales"), eq(users.role, "admin")), isNull(users.disabledAt)))
    .orderBy(users.name)
    .limit(MAX_STAFF);
}

/** The assignee. Where there is none, or they have left: all of sales, or else the admins. */
export async function sellerRecipients(db: Queryable, { assigneeId }: Addressed): Promise<Recipient[]> {
  const staff = await activeStaff(db);
  const circles = [staff.filter(({ id }) => id === assigneeId), staff.filter(({ role }) => role === "sales")];
  return circles.find((circle) => circle.length > 0) ?? staff;
}

/** What a new document prints: an address may have changed since the last one. Empty where there is none. */
export async function presentAddress(db: Queryable, { customerId, startedForEmail }: Addressed): Promise<string> {
  const [owner] = customerId ? await db.select({ email: users.email }).from(users).where(eq(users.id, customerId)) : [];
  return owner?.email ?? startedForEmail ?? "";
}

/** Nobody, where there is no address or its account is disabled. An address without an account is written to in the quote's language. */
export async function customerRecipients(db: Queryable, quote: Addressed): Promise<Recipient[]> {
  const { customerId, startedForEmail } = quote;
  const [user] = await db
    .select({ email: users.email, locale: users.locale, disabledAt: users.disabledAt })
    .from(users)
    .where(customerId ? eq(users.id, customerId) : eq(users.email, startedForEmail ?? ""));
  if (user) return user.disabledAt ? [] : [user];
  if (!startedForEmail) return [];
  const { locale } = await readDocument({ db, locale: DEFAULT_LOCALE }, quote);
  return [{ email: startedForEmail, locale, hasNoAccount: true }];
}
