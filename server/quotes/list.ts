import { and, asc, desc, eq, isNull, lte, type SQL } from "drizzle-orm";
import { z } from "zod";
import { users } from "@/db/schema/accounts";
import { quotes } from "@/db/schema/quotes";
import { DAY_MS } from "@/lib/i18n/dates";
import { numberIn } from "@/lib/input";
import { type ListInput, listInput, type Page, pageWindow, toPage } from "@/lib/input/paging";
import { INBOX_STATUSES, type Status, statusOn } from "@/lib/quote/status";
import type { StaffContext, UserContext } from "../request/context";
import { type QuoteRow, sellersToday } from "./find";
import { hasStatus, ownedBy, WAITING_FOR_SALES } from "./scope";
import { matching } from "./search";

export const inboxFilter = listInput.omit({ page: true }).extend({
  status: z.enum(INBOX_STATUSES).optional(),
  assignee: z.union([z.enum(["me", "nobody"]), z.uuid()]).optional(),
  /** Days in the present status. */
  minAgeDays: numberIn({ min: 1, max: 3650, integer: true }).optional(),
  order: z.enum(["newest", "oldest"]).default("newest"),
});
export type InboxFilter = z.output<typeof inboxFilter>;
export const inboxInput = inboxFilter.extend(listInput.shape);

type Shown = "id" | "number" | "revision" | "validUntil" | "totalCents" | "customerName" | "customerCompany";

export interface ListedQuote extends Pick<QuoteRow, Shown | "nutCodes"> {
  status: Status;
  assigneeName: string | null;
  createdAt: string;
  /** Whole days in the present status, where an expired quote counts from its issue. */
  ageDays: number;
}

type Window = ReturnType<typeof pageWindow>;

async function listed(
  { db, now }: UserContext,
  today: string,
  { where, order, window }: { where: SQL | undefined; order: InboxFilter["order"]; window: Window },
): Promise<ListedQuote[]> {
  const { id, number, revision, validUntil, totalCents, customerName, customerCompany, nutCodes } = quotes;
  const rows = await db
    .select({
      shown: { id, number, revision, validUntil, totalCents, customerName, customerCompany, nutCodes },
      status: quotes.status,
      assigneeName: users.name,
      createdAt: quotes.createdAt,
      statusSince: quotes.statusSince,
    })
    .from(quotes)
    .leftJoin(users, eq(users.id, quotes.assigneeId))
    .where(where)
    .orderBy(order === "newest" ? desc(number) : asc(number))
    .limit(window.limit)
    .offset(window.offset);
  return rows.map(({ shown, status, assigneeName, createdAt, statusSince }) => ({
    ...shown,
    status: statusOn(today, { status, validUntil: shown.validUntil }),
    assigneeName,
    createdAt: createdAt.toISOString(),
    ageDays: Math.max(0, Math.floor((now.getTime() - statusSince.getTime()) / DAY_MS)),
  }));
}

export async function listOwnQuotes(ctx: UserContext, { search, page }: ListInput): Promise<Page<ListedQuote>> {
  const where = and(ownedBy(ctx.actor), await matching(ctx.db, search));
  const today = await sellersToday(ctx.db, ctx.now);
  return toPage(await listed(ctx, today, { where, order: "newest", window: pageWindow(page) }), page);
}

export async function inboxRows(ctx: StaffContext, filter: InboxFilter, window: Window): Promise<ListedQuote[]> {
  const { search, status, assignee, minAgeDays, order } = filter;
  const today = await sellersToday(ctx.db, ctx.now);
  const assigneeId = assignee === "me" ? ctx.actor.id : assignee;
  const where = and(
    await matching(ctx.db, search),
    status && (status === "waiting" ? WAITING_FOR_SALES : hasStatus(status, today)),
    assigneeId === "nobody" ? isNull(quotes.assigneeId) : assigneeId ? eq(quotes.assigneeId, assigneeId) : undefined,
    minAgeDays ? lte(quotes.statusSince, new Date(ctx.now.getTime() - minAgeDays * DAY_MS)) : undefined,
  );
  return listed(ctx, today, { where, order, window });
}

export async function listInbox(ctx: StaffContext, input: z.output<typeof inboxInput>): Promise<Page<ListedQuote>> {
  return toPage(await inboxRows(ctx, input, pageWindow(input.page)), input.page);
}
