import type { ReactNode } from "react";
import type { Display } from "@/lib/quantities/units";
import { deskTexts } from "@/lib/quote/desk.texts";
import { quoteTexts } from "@/lib/quote/texts";
import { caveatSummary } from "@/lib/report/caveat";
import type { ConcernedQuote } from "@/server/impact/concerned";
import { Link } from "../../_components/link";
import { EmptyState, Pager, SearchForm } from "../../_components/list";
import { Badge, Notice } from "../../_components/status";
import { getDisplay, load } from "../../_lib/api";
import { listInputOf, type PageProps, queryOf, titled } from "../../_lib/page";
import { StatusBadge } from "../../quotes/_view/status-badge";
import { DeskHeader } from "../desk-header";
import { concernedTexts } from "./texts";

export const generateMetadata = titled((locale) => deskTexts[locale].sections.concerned);

function Quote({ quote, display }: { quote: ConcernedQuote; display: Display }): ReactNode {
  const { id, number, status, customerName, customerCompany, lines } = quote;
  const { locale } = display;
  return (
    <li className="stack gap-3 py-4 first:pt-0 last:pb-0">
      <div className="row gap-x-3">
        <h2 className="text-base">
          <Link href={`/desk/${id}`}>{number}</Link>
        </h2>
        <StatusBadge status={status} locale={locale} />
        <span className="user-text grow">{customerCompany || customerName}</span>
        <Link href={`/desk/${id}/edit`} className="button small">
          {concernedTexts[locale].revise}
          <span className="sr-only">: {number}</span>
        </Link>
      </div>
      {lines.map(({ position, name, nutCode, caveat }) => {
        const { tone, title, reasons } = caveatSummary(caveat, "printed", display);
        return (
          <div key={position} className="stack gap-1">
            <p className="row gap-x-3">
              <span className="user-text font-medium">{`${position}. ${name} · ${nutCode}`}</span>
              <Badge tone={tone}>{title}</Badge>
            </p>
            {reasons.map((reason) => (
              <p key={reason} className="text-muted">
                {reason}
              </p>
            ))}
          </div>
        );
      })}
    </li>
  );
}

export default async function ConcernedPage(props: PageProps): Promise<ReactNode> {
  const [query, display] = await Promise.all([queryOf(props), getDisplay()]);
  const list = listInputOf(query);
  const { rows, page, hasMore, isChecking } = await load((api) => api.desk.concerned(list));
  const { locale } = display;
  const t = concernedTexts[locale];
  const { noMatch, noMatchHelp } = quoteTexts[locale];
  const isNarrowed = page > 1 || list.search !== "";
  return (
    <>
      <DeskHeader section="concerned" locale={locale} />
      <p className="text-muted">{t.lead}</p>
      {isChecking && <Notice tone="info">{t.checking}</Notice>}
      <SearchForm query={query} locale={locale} label={deskTexts[locale].search} />
      {rows.length > 0 && (
        <ul className="card divide-y divide-line">
          {rows.map((quote) => (
            <Quote key={quote.id} quote={quote} display={display} />
          ))}
        </ul>
      )}
      {rows.length === 0 && !isChecking && (
        <EmptyState title={isNarrowed ? noMatch : t.none}>{isNarrowed ? noMatchHelp : t.noneHelp}</EmptyState>
      )}
      <Pager path="/desk/concerned" query={query} locale={locale} page={page} hasMore={hasMore} />
    </>
  );
}
