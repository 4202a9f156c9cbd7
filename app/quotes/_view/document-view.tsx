import type { ReactNode } from "react";
import { formatDay } from "@/lib/i18n/dates";
import { quoteTexts } from "@/lib/quote/texts";
import { commonNcm } from "@/lib/quote/total-rows";
import { lookTexts } from "@/lib/seller/look.texts";
import { Facts } from "../../_components/list";
import { LineList, type LineListProps } from "./line-list";
import { TotalsList } from "./totals-list";

function PartyView({ title, lines }: { title: string; lines: string[] }): ReactNode {
  const [first, ...rest] = lines.filter(Boolean);
  return (
    <div className="min-w-0">
      <h2 className="eyebrow mb-1">{title}</h2>
      <p className="user-text font-semibold">{first}</p>
      <p className="user-text text-muted">{rest.join("\n")}</p>
    </div>
  );
}

/** A request, a revision or a preview: what its PDF holds, less the reports. */
export function DocumentView(props: LineListProps): ReactNode {
  const { locale } = props.display;
  const { seller, customer, salesperson, totals, terms, termsOfSale } = props.document;
  const t = quoteTexts[locale];
  const termRows = terms && [
    { label: t.validUntil, value: formatDay(terms.validUntil, locale) },
    { label: t.paymentTerms, value: terms.paymentTerms },
    { label: t.freight, value: t.freightTerms[terms.freight] },
    { label: "NCM", value: commonNcm(props.document) },
    { label: t.salesperson, value: salesperson ? `${salesperson.name}, ${salesperson.email}` : "" },
    { label: t.remarks, value: terms.remarks },
  ];
  return (
    <div className="stack">
      <div className="card grid gap-4 sm:grid-cols-2">
        <PartyView
          title={t.customer}
          lines={[customer.company, customer.name, customer.taxId, customer.address, customer.email, customer.phone]}
        />
        <PartyView title={t.seller} lines={[seller.name, seller.taxId, seller.address, seller.email, seller.phone]} />
      </div>
      <section className="card stack">
        <h2>{t.lines}</h2>
        <LineList {...props} />
        {totals && (
          <div className="w-full self-end px-3 sm:max-w-sm">
            {props.accepted?.totals && <h3 className="eyebrow mb-2">{t.acceptedTotals}</h3>}
            <TotalsList totals={props.accepted?.totals ?? totals} locale={locale} />
          </div>
        )}
      </section>
      {termRows && (
        <section className="card stack whitespace-pre-line">
          <h2>{t.terms}</h2>
          <Facts rows={termRows.filter(({ value }) => value !== "")} />
          {termsOfSale && (
            <details className="fold border-t border-line pt-3">
              <summary>{lookTexts[locale].termsOfSale.label}</summary>
              <p className="user-text">{termsOfSale}</p>
            </details>
          )}
        </section>
      )}
    </div>
  );
}
