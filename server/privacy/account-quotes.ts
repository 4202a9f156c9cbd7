import { and, inArray, isNull, type SQL, sql } from "drizzle-orm";
import type { Queryable } from "@/db/client";
import { customerContacts } from "@/db/schema/customers";
import { quotes } from "@/db/schema/quotes";
import { contactsOfAccount } from "../customers/personal-data";
import { ownedBy } from "../quotes/scope";
import type { Actor } from "../request/context";

/** An account's own quotes and, once it is verified, those taken from its person by phone, which no account owns. */
export function quotesOfPerson(db: Queryable, actor: Actor): SQL {
  if (!actor.emailVerified) return ownedBy(actor);
  const contacts = db.select({ id: customerContacts.id }).from(customerContacts).where(contactsOfAccount(actor));
  const byPhone = and(inArray(quotes.contactId, contacts), isNull(quotes.customerId), isNull(quotes.startedForEmail));
  return sql`(${ownedBy(actor)} or ${byPhone})`;
}
