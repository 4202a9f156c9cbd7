import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { dayIn, formatDay } from "@/lib/i18n/dates";
import { formatCents } from "@/lib/quantities/money";
import { DASH } from "@/lib/quantities/numbers";
import { deskTexts } from "@/lib/quote/desk.texts";
import { quoteTexts } from "@/lib/quote/texts";
import type { ListedQuote } from "@/server/quotes/list";
import { Link } from "../../_components/link";
import { DataTable } from "../../_components/list";
import { load } from "../../_lib/api";
import { StatusBadge } from "./status-badge";

const CODES_SHOWN = 2;

/** A code to a line, to keep the column narrow. */
function nutsOf({ nutCodes }: ListedQuote): string {
  const codes = [...new Set(nutCodes)];
  const more = codes.length - CODES_SHOWN;
  return codes.slice(0, CODES_SHOWN).join("\n") + (more > 0 ? ` +${more}` : "");
}

interface Props<Row> {
  rows: Row[];
  /** A last cell for each row, with something to do. */
  step?: (quote: Row) => ReactNode;
  path: "/quotes" | "/desk";
  locale: Locale;
}

/** The desk also sees whose each quote is, who has it, and for how long. On a phone, a row folds into two lines. */
export async function QuoteTable<Row extends ListedQuote & { unread?: boolean }>({
  rows,
  step,
  path,
  locale,
}: Props<Row>): Promise<ReactNode> {
  const t = quoteTexts[locale];
  const desk = path === "/desk" && deskTexts[locale];
  const { timeZone } = await load((api) => api.seller.brand());
  return (
    <DataTable label={t.quotes}>
      <thead className="max-md:hidden">
        <tr>
          <th>{t.number}</th>
          <th>{t.statusLabel}</th>
          {desk && <th>{t.customer}</th>}
          <th>{t.codes}</th>
          <th>{t.date}</th>
          {desk && <th>{desk.assignee}</th>}
          <th className="number">{t.revision}</th>
          <th className="number">{t.validUntil}</th>
          <th className="number">{t.total}</th>
          {step && <td />}
        </tr>
      </thead>
      <tbody className="whitespace-nowrap">
        {rows.map((quote) => (
          <tr
            key={quote.id}
            className="grid-cols-[minmax(0,1fr)_auto] max-md:grid max-md:py-1 max-md:*:py-1 max-md:first:border-0"
          >
            <th scope="row">
              <Link href={`${path}/${quote.id}`}>{quote.number}</Link>
              {desk && quote.unread && <p className="text-xs font-semibold text-warn">{desk.unread}</p>}
              {quote.purchaseOrder && (
                <p className="help max-w-44 truncate font-normal">{t.orderShort(quote.purchaseOrder)}</p>
              )}
            </th>
            <td className="max-md:text-right">
              <StatusBadge status={quote.status} locale={locale} />
              {desk && <p className="help">{desk.since(quote.ageDays === 0 ? desk.today : t.days(quote.ageDays))}</p>}
            </td>
            {desk && (
              <td className="max-w-60 *:truncate">
                <p>{quote.customerCompany || quote.customerName}</p>
                {quote.customerCompany && <p className="help">{quote.customerName}</p>}
              </td>
            )}
            <td className={`whitespace-pre ${desk ? "max-md:hidden" : ""}`}>{nutsOf(quote)}</td>
            <td className="max-md:hidden">{formatDay(dayIn(timeZone, new Date(quote.createdAt)), locale)}</td>
            {desk && <td className="max-w-40 truncate max-md:hidden">{quote.assigneeName ?? DASH}</td>}
            <td className="number max-md:hidden">{quote.revision || DASH}</td>
            <td className="number max-md:hidden">{quote.validUntil ? formatDay(quote.validUntil, locale) : DASH}</td>
            <td className="number">
              {quote.totalCents === null ? t.onRequest : formatCents(quote.totalCents, locale)}
            </td>
            {step && <td className="max-md:col-span-2">{step(quote)}</td>}
          </tr>
        ))}
      </tbody>
    </DataTable>
  );
}
