import { and, asc, desc, eq, isNull, lte, not, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import { users } from "@/db/schema/accounts";
import { quotes } from "@/db/schema/quotes";
import { matchingWords } from "@/db/search";
import { addDays, DAY_MS } from "@/lib/i18n/dates";
import { numberIn } from "@/lib/input";
import { type ListInput, listInput, type Page, pageWindow, toPage } from "@/lib/input/paging";
import { EXPIRING_DAYS } from "@/lib/quote/limits";
import { INBOX_STATUSES, type Need, NEEDS, type Status, statusOn } from "@/lib/quote/status";
import type { StaffContext, UserContext } from "../request/context";
import { type QuoteRow, sellersToday } from "./find";
import { hasStatus, inCareOf, ownedBy, WAITING_FOR_SALES } from "./scope";

export const inboxFilter = listInput.omit({ page: true }).extend({
  status: z.enum(INBOX_STATUSES).optional(),
  assignee: z.union([z.enum(["me", "nobody"]), z.uuid()]).optional(),
  /** What needs the one who asks today: theirs or nobody's, the most pressing first. */
  need: z.enum(NEEDS).optional(),
  /** A customer's record. */
  customer: z.uuid().optional(),
  /** Days in the present status. */
  minAgeDays: numberIn({ min: 1, max: 3650, integer: true }).optional(),
  order: z.enum(["newest", "oldest"]).default("newest"),
});
export type InboxFilter = z.output<typeof inboxFilter>;
export const inboxInput = inboxFilter.extend(listInput.shape);

type Shown = "id" | "number" | "revision" | "validUntil" | "totalCents" | "customerName" | "customerCompany";

export interface ListedQuote extends Pick<QuoteRow, Shown | "nutCodes" | "purchaseOrder"> {
  status: Status;
  assigneeName: string | null;
  createdAt: string;
  /** Whole days in the present status, where an expired quote counts from its issue. */
  ageDays: number;
}

/** With what is for staff only. */
export type InboxQuote = ListedQuote & Pick<QuoteRow, "unread" | "followUpOn" | "lossCause">;

type Window = ReturnType<typeof pageWindow>;

/** Each is spelled and ordered as the partial index that serves it. */
function needing(need: Need, today: string): { where: SQL | undefined; order: SQL[] } {
  const { number, unread, validUntil, followUpOn } = quotes;
  switch (need) {
    case "waiting":
      return { where: WAITING_FOR_SALES, order: [asc(number)] };
    case "unread":
      return { where: and(sql`${unread}`, not(WAITING_FOR_SALES)), order: [asc(number)] };
    case "expiring":
      return {
        where: and(hasStatus("issued", today), lte(validUntil, addDays(today, EXPIRING_DAYS))),
        order: [asc(validUntil), asc(number)],
      };
    case "followUp":
      return { where: lte(followUpOn, today), order: [asc(followUpOn), asc(number)] };
  }
}

async function listed(
  { db, now }: UserContext,
  today: string,
  { where, order, window }: { where: SQL | undefined; order: SQL[]; window: Window },
): Promise<InboxQuote[]> {
  const { purchaseOrder, unread, followUpOn, lossCause } = quotes;
  const { id, number, revision, validUntil, totalCents, customerName, customerCompany, nutCodes } = quotes;
  const rows = await db
    .select({
      shown: { id, number, revision, validUntil, totalCents, customerName, customerCompany, nutCodes },
      further: { purchaseOrder, unread, followUpOn, lossCause },
      status: quotes.status,
      assigneeName: users.name,
      createdAt: quotes.createdAt,
      statusSince: quotes.statusSince,
    })
    .from(quotes)
    .leftJoin(users, eq(users.id, quotes.assigneeId))
    .where(where)
    .orderBy(...order)
    .limit(window.limit)
    .offset(window.offset);
  return rows.map(({ shown, further, status, assigneeName, createdAt, statusSince }) => ({
    ...shown,
    ...further,
    status: statusOn(today, { status, validUntil: shown.validUntil }),
    assigneeName,
    createdAt: createdAt.toISOString(),
    ageDays: Math.max(0, Math.floor((now.getTime() - statusSince.getTime()) / DAY_MS)),
  }));
}

export async function listOwnQuotes(ctx: UserContext, { search, page }: ListInput): Promise<Page<ListedQuote>> {
  const where = and(ownedBy(ctx.actor), await matchingWords(ctx.db, quotes, search));
  const today = await sellersToday(ctx.db, ctx.now);
  const rows = await listed(ctx, today, { where, order: [desc(quotes.number)], window: pageWindow(page) });
  return toPage(
    rows.map(({ unread, followUpOn, lossCause, ...row }) => row),
    page,
  );
}

export async function inboxRows(ctx: StaffContext, filter: InboxFilter, window: Window): Promise<InboxQuote[]> {
  const { search, status, assignee, need, customer, minAgeDays, order } = filter;
  const today = await sellersToday(ctx.db, ctx.now);
  const assigneeId = assignee === "me" ? ctx.actor.id : assignee;
  const needed = need && needing(need, today);
  const where = and(
    await matchingWords(ctx.db, quotes, search),
    needed?.where,
    needed && !assignee ? inCareOf(ctx.actor) : undefined,
    customer ? eq(quotes.recordId, customer) : undefined,
    status && (status === "waiting" ? WAITING_FOR_SALES : hasStatus(status, today)),
    assigneeId === "nobody" ? isNull(quotes.assigneeId) : assigneeId ? eq(quotes.assigneeId, assigneeId) : undefined,
    minAgeDays ? lte(quotes.statusSince, new Date(ctx.now.getTime() - minAgeDays * DAY_MS)) : undefined,
  );
  return listed(ctx, today, {
    where,
    order: needed?.order ?? [(order === "newest" ? desc : asc)(quotes.number)],
    window,
  });
}

export async function listInbox(ctx: StaffContext, input: z.output<typeof inboxInput>): Promise<Page<InboxQuote>> {
  return toPage(await inboxRows(ctx, input, pageWindow(input.page)), input.page);
}
