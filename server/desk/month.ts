import { and, between, eq, gt, inArray, or, sql } from "drizzle-orm";
import { z } from "zod";
import { users } from "@/db/schema/accounts";
import { quoteEvents, quoteItems, quotes } from "@/db/schema/quotes";
import { type ServedFile, servedFile } from "@/lib/files/served-file";
import { addDays, dayIn } from "@/lib/i18n/dates";
import { deskTexts } from "@/lib/quote/desk.texts";
import { addMonths, type MonthFigures, monthFigures, type MonthQuote, monthSchema, OUTCOMES } from "@/lib/quote/month";
import { monthTexts } from "@/lib/quote/month.texts";
import { statusOn } from "@/lib/quote/status";
import { quoteTexts } from "@/lib/quote/texts";
import { recordAudit } from "../audit/record";
import type { StaffContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { readBrand } from "../seller/brand";
import { toCsv } from "../tables/write-csv";

const HOUR_MS = 3_600_000;
const LOSSES_SHOWN = 10;

/** `YYYY-MM` in the seller's time zone; by default the present one. */
export const monthInput = z.object({ month: monthSchema.optional() });
type MonthInput = z.output<typeof monthInput>;

const ITEMS = sql<MonthQuote["items"]>`(
  select coalesce(json_agg(json_build_object('series', ${quoteItems.series}, 'netCents', ${quoteItems.netCents})), '[]')
  from ${quoteItems} where ${quoteItems.quoteId} = ${quotes.id})`;

const REASON = sql<string | null>`case when ${quotes.status} = 'declined' then (
  select ${quoteEvents.text} from ${quoteEvents} where ${quoteEvents.quoteId} = ${quotes.id} and ${quoteEvents.kind} = 'decline'
  order by ${quoteEvents.id} desc limit 1) end`;

async function quotesOfMonth(
  { db, now }: StaffContext,
  input: MonthInput,
): Promise<{ month: string; found: MonthQuote[] }> {
  const { timeZone } = await readBrand(db);
  const today = dayIn(timeZone, now);
  const { month = today.slice(0, 7) } = input;
  // A day to spare at each end covers any time zone. The seller's own days decide below.
  const [from, to] = [addDays(`${month}-01`, -1), `${addMonths(month, 1)}-02`];
  const [start, end] = [new Date(from), new Date(to)];
  const { id, number, purchaseOrder, lossCause, status, validUntil, createdAt, firstIssuedAt, statusSince } = quotes;
  const rows = await db
    .select({
      shown: { id, number, purchaseOrder, lossCause },
      dates: { status, validUntil, createdAt, firstIssuedAt, statusSince, openedBy: quotes.openedBy },
      salesperson: { id: users.id, name: users.name },
      customer: sql<string>`coalesce(nullif(${quotes.customerCompany}, ''), ${quotes.customerName})`,
      totalCents: quotes.totalCents,
      items: ITEMS,
      reason: REASON,
    })
    .from(quotes)
    .leftJoin(users, eq(users.id, quotes.assigneeId))
    .where(
      and(
        gt(quotes.revision, 0),
        or(
          between(firstIssuedAt, start, end),
          and(between(statusSince, start, end), inArray(status, ["accepted", "declined"])),
          and(sql`${status} = 'issued'`, between(validUntil, from, to)),
        ),
      ),
    )
    .orderBy(number);

  const inMonth = (day: string | null | false): string | undefined => (day && day.startsWith(month) ? day : undefined);
  const found = rows.map(({ shown, dates, totalCents, reason, ...rest }): MonthQuote => {
    const standing = statusOn(today, dates);
    const closedOn = dayIn(timeZone, dates.statusSince);
    const days = {
      quoted: inMonth(dates.firstIssuedAt && dayIn(timeZone, dates.firstIssuedAt)),
      won: inMonth(standing === "accepted" && closedOn),
      lost: inMonth(standing === "declined" && closedOn),
      expired: inMonth(standing === "expired" && dates.validUntil),
    };
    const isAnswer = days.quoted && dates.openedBy === "customer";
    const answerHours = isAnswer ? (Number(dates.firstIssuedAt) - Number(dates.createdAt)) / HOUR_MS : null;
    return { ...shown, ...rest, totalCents: totalCents ?? 0, reason: reason ?? "", days, answerHours };
  });
  return { month, found: found.filter(({ days }) => OUTCOMES.some((outcome) => days[outcome])) };
}

export async function readMonth(
  ctx: StaffContext,
  input: MonthInput,
): Promise<MonthFigures & { month: string; latestLosses: MonthQuote[] }> {
  const { month, found } = await quotesOfMonth(ctx, input);
  const losses = found
    .filter(({ days }) => days.lost)
    .sort((a, b) => (b.days.lost ?? "").localeCompare(a.days.lost ?? ""));
  return { month, ...monthFigures(month, found), latestLosses: losses.slice(0, LOSSES_SHOWN) };
}

/** A row for each quote, from which a spreadsheet gives the page's totals and any other. */
export async function exportMonth(ctx: StaffContext, input: MonthInput): Promise<ServedFile> {
  const { locale } = ctx;
  await limitRate(ctx, "file");
  const { month, found } = await quotesOfMonth(ctx, input);
  const [t, words, desk] = [monthTexts[locale], quoteTexts[locale], deskTexts[locale]];
  const header = [
    ...[words.number, words.customer, desk.assignee, desk.totalInReais],
    ...OUTCOMES.map((outcome) => t.outcomes[outcome]),
    ...[t.answerHours, t.series, words.purchaseOrder, words.reason, t.comment],
  ];
  const rows = found.map((quote) => [
    { unguarded: quote.number },
    quote.customer,
    quote.salesperson?.name ?? null,
    quote.totalCents / 100,
    ...OUTCOMES.map((outcome) => ({ unguarded: quote.days[outcome] ?? "" })),
    quote.answerHours === null ? null : Math.round(quote.answerHours * 10) / 10,
    [...new Set(quote.items.map(({ series }) => series ?? t.supportUnits))].join(" / "),
    quote.purchaseOrder,
    quote.lossCause && words.causes[quote.lossCause],
    quote.reason,
  ]);
  await recordAudit(ctx.db, ctx, "quote.exported", month, { rows: rows.length });
  return servedFile(`${words.quotes} ${month}`.toLowerCase(), "csv", toCsv([header, ...rows], locale));
}
