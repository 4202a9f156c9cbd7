import type { ReactNode } from "react";
import { formatDay } from "@/lib/i18n/dates";
import type { Display } from "@/lib/quantities/units";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import { quoteTexts } from "@/lib/quote/texts";
import type { QuoteView } from "@/server/quotes/get";
import { Icon } from "../../_components/icon";
import { Link } from "../../_components/link";
import { PageHeader } from "../../_components/page-header";
import { Notice } from "../../_components/status";
import { DocumentView } from "./document-view";
import { StatusBadge } from "./status-badge";

interface Props {
  quote: QuoteView;
  display: Display;
  /** The list that the page is under. */
  list: { href: "/quotes" | "/desk"; label: string };
  action?: ReactNode;
  notice?: ReactNode;
  /** Beside the document. */
  children: ReactNode;
}

/** The frame of a quote's page, for the customer and for the desk. */
export function QuotePage({ quote, display, list, action, notice, children }: Props): ReactNode {
  const { id, document } = quote;
  const { locale } = display;
  const t = quoteTexts[locale];
  const isLatest = document.revision === quote.revision;
  const revisions = Array.from({ length: quote.revision + 1 }, (_, revision) => revision).slice(
    quote.hasCustomer ? 0 : 1,
  );
  const lead = (
    <span className="row">
      <StatusBadge status={quote.status} locale={locale} />
      {t.revisionName(document.revision)} · {formatDay(document.date, locale)}
    </span>
  );
  return (
    <>
      <PageHeader title={t.quote(quote.number)} lead={lead} back={list}>
        <a className="button" href={`/quotes/${id}/pdf?revision=${document.revision}`} target="_blank">
          <Icon name="download" />
          {t.pdf}
        </a>
        {action}
      </PageHeader>
      {revisions.length > 1 && (
        <nav aria-label={t.revisions} className="tabs border-b border-line print:hidden">
          {revisions.map((revision) => (
            <Link
              key={revision}
              href={`${list.href}/${id}${revision === quote.revision ? "" : `?revision=${revision}`}`}
              aria-current={revision === document.revision ? "page" : undefined}
            >
              {t.revisionName(revision)}
            </Link>
          ))}
        </nav>
      )}
      {isLatest ? notice : <Notice tone="warn">{t.superseded(quote.revision)}</Notice>}
      {!quote.hasCustomer && <Notice tone="info">{quoteFaultTexts[locale].noCustomer}</Notice>}
      <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,1fr)_25rem]">
        <DocumentView
          document={document}
          rechecks={isLatest && quote.status !== "accepted" ? quote.standings : []}
          display={display}
          forStaff={list.href === "/desk"}
          lineHref={(position) => `/quotes/${id}/lines/${position}?revision=${document.revision}`}
        />
        <div className="stack">{children}</div>
      </div>
    </>
  );
}
