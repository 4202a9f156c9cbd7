import { and, eq, type SQL, sql } from "drizzle-orm";
import { users } from "@/db/schema/accounts";
import { quoteRevisions, quotes } from "@/db/schema/quotes";
import type { Status } from "@/lib/quote/status";
import type { Actor } from "../request/context";

/** Anybody can sign up with any address, so a quote started for one waits until its owner has verified it. */
export function ownedBy({ id, email, emailVerified }: Actor): SQL {
  const requested = eq(quotes.customerId, id);
  return emailVerified ? sql`(${requested} or ${eq(quotes.startedForEmail, email)})` : sql`(${requested})`;
}

/** Not in the care of a colleague: theirs, nobody's, or left behind by somebody who is no longer on the staff. */
export function inCareOf({ id }: Actor): SQL {
  const colleagues = sql`select ${users.id} from ${users}
    where ${users.role} <> 'customer' and ${users.disabledAt} is null and ${users.id} <> ${id}`;
  return sql`(${quotes.assigneeId} is null or ${quotes.assigneeId} not in (${colleagues}))`;
}

/** Joins a quote to its latest revision. */
export const LATEST_REVISION = and(eq(quoteRevisions.quoteId, quotes.id), eq(quoteRevisions.revision, quotes.revision));

/** Spelled as in the partial index that serves it. */
export const WAITING_FOR_SALES = sql`(${quotes.status} in ('requested', 'changesRequested'))`;

/** `statusOn` as a condition. */
export function hasStatus(status: Status, today: string): SQL {
  if (status === "issued") return sql`(${quotes.status} = 'issued' and ${quotes.validUntil} >= ${today}::date)`;
  if (status === "expired") return sql`(${quotes.status} = 'issued' and ${quotes.validUntil} < ${today}::date)`;
  return eq(quotes.status, status);
}
