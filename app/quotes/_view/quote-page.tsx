import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { formatDay } from "@/lib/i18n/dates";
import type { Display } from "@/lib/quantities/units";
import { quoteFaultTexts } from "@/lib/quote/faults.texts";
import { quoteTexts } from "@/lib/quote/texts";
import type { ProposalView, QuoteView } from "@/server/quotes/get";
import { Icon } from "../../_components/icon";
import { Link } from "../../_components/link";
import { PageHeader } from "../../_components/page-header";
import { Notice } from "../../_components/status";
import { awaitsDrawing } from "./attachments";
import { DocumentView } from "./document-view";
import type { LineListProps } from "./line-list";
import { sharingTexts } from "./sharing.texts";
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

export function StandingLine({ quote, locale }: { quote: ProposalView; locale: Locale }): ReactNode {
  const t = quoteTexts[locale];
  const { document, purchaseOrder } = quote;
  return (
    <span className="row">
      <StatusBadge status={quote.status} locale={locale} />
      {t.revisionName(document.revision)} · {formatDay(document.date, locale)}
      {purchaseOrder && <span className="font-medium text-ink">{`${t.purchaseOrder}: ${purchaseOrder}`}</span>}
    </span>
  );
}

/**
 * What is on offer today matters to the revision in force until it is accepted; from then on, the options taken do.
 * That a screw is judged worse matters on any revision.
 */
export function documentProps(quote: ProposalView): Pick<LineListProps, "document" | "rechecks" | "accepted"> {
  const { document, chosenLines, acceptedTotals } = quote;
  const rechecks = quote.standings.map((standing) => ({ ...standing, retired: false, doubt: null }));
  if (document.revision !== quote.revision) return { document, rechecks };
  if (quote.status !== "accepted") return { document, rechecks: quote.standings };
  return { document, rechecks, accepted: { chosenLines, totals: acceptedTotals } };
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
  const lead = <StandingLine quote={quote} locale={locale} />;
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
      {isLatest && awaitsDrawing(quote) && (
        <Notice tone="warn">
          {sharingTexts[locale].drawingAwaited} <a href="#files">{sharingTexts[locale].attach}</a>
        </Notice>
      )}
      {!quote.hasCustomer && <Notice tone="info">{quoteFaultTexts[locale].noCustomer}</Notice>}
      <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,1fr)_25rem]">
        <DocumentView
          {...documentProps(quote)}
          display={display}
          forStaff={list.href === "/desk"}
          lineHref={(position) => `/quotes/${id}/lines/${position}?revision=${document.revision}`}
        />
        <div className="stack">{children}</div>
      </div>
    </>
  );
}
