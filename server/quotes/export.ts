import { type ServedFile, servedFile } from "@/lib/files/served-file";
import { dayIn } from "@/lib/i18n/dates";
import { formatNumber } from "@/lib/quantities/numbers";
import { deskTexts } from "@/lib/quote/desk.texts";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import { MAX_EXPORTED_QUOTES } from "@/lib/quote/limits";
import { quoteTexts } from "@/lib/quote/texts";
import { recordAudit } from "../audit/record";
import type { StaffContext } from "../request/context";
import { limitRate } from "../request/rate-limit";
import { Refusal } from "../request/refusal";
import { readBrand } from "../seller/brand";
import { toCsv } from "../tables/write-csv";
import { type InboxFilter, inboxRows } from "./list";

/** The inbox as it is filtered, all pages of it. */
export async function exportInbox(ctx: StaffContext, filter: InboxFilter): Promise<ServedFile> {
  const { db, now, locale } = ctx;
  await limitRate(ctx, "file");
  const found = await inboxRows(ctx, filter, { limit: MAX_EXPORTED_QUOTES + 1, offset: 0 });
  if (found.length > MAX_EXPORTED_QUOTES) {
    throw new Refusal("tooLarge", quoteFaultTexts[locale].tooManyToExport(formatNumber(MAX_EXPORTED_QUOTES, locale)));
  }
  const { timeZone } = await readBrand(db);
  const t = quoteTexts[locale];
  const desk = deskTexts[locale];
  const header = [t.number, t.date, t.statusLabel, t.revision, t.customer, t.company, t.nuts, desk.totalInReais];
  const rows = found.map((quote) => [
    { unguarded: quote.number },
    { unguarded: dayIn(timeZone, new Date(quote.createdAt)) },
    t.status[quote.status],
    quote.revision,
    quote.customerName,
    quote.customerCompany,
    quote.nutCodes.join(" "),
    quote.totalCents === null ? null : quote.totalCents / 100,
    { unguarded: quote.validUntil ?? "" },
    quote.assigneeName,
    quote.ageDays,
    quote.purchaseOrder,
    quote.lossCause && t.causes[quote.lossCause],
  ]);
  const csv = toCsv(
    [[...header, t.validUntil, desk.assignee, desk.ageInDays, t.purchaseOrder, t.reason], ...rows],
    locale,
  );
  await recordAudit(db, ctx, "quote.exported", "CSV", { rows: rows.length });
  return servedFile(`${t.quotes} ${dayIn(timeZone, now)}`.toLowerCase(), "csv", csv);
}
