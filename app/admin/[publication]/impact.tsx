import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { commonTexts } from "@/lib/i18n/common.texts";
import { checkName } from "@/lib/report/checks";
import type { RecheckSummary } from "@/lib/sheet/recheck";
import { Link } from "../../_components/link";
import { DataTable } from "../../_components/list";
import { Badge, Notice, VerdictBadge } from "../../_components/status";
import { load } from "../../_lib/api";
import { hrefWith } from "../../_lib/href";
import { pageNumberOf } from "../../_lib/page";
import { impactTexts } from "./impact.texts";

function RecheckCell({ recheck: { status, failed }, locale }: { recheck: RecheckSummary; locale: Locale }): ReactNode {
  return (
    <td>
      {status === "offered" || status === "retired" || status === "missing" ? (
        <Badge tone={status === "offered" ? "pass" : "fail"}>{impactTexts[locale].status[status]}</Badge>
      ) : (
        <VerdictBadge verdict={status} locale={locale} />
      )}
      <p className="help">{failed.map((id) => checkName(id, locale)).join(", ")}</p>
    </td>
  );
}

interface ImpactProps {
  /** The old version to roll back to; without it, the draft. */
  version?: number;
  path: string;
  query: URLSearchParams;
  locale: Locale;
}

/** The page waits for this, so that nobody publishes before seeing it. */
export async function Impact({ version, path, query, locale }: ImpactProps): Promise<ReactNode> {
  const t = impactTexts[locale];
  const page = pageNumberOf(query.get("impactPage"));
  const { rows, hasMore, configurations, quoteLines } = await load((api) => api.catalog.impact({ version, page }));
  const turns = [
    ...(page > 1 ? [{ to: page - 1, label: commonTexts[locale].previous }] : []),
    ...(hasMore ? [{ to: page + 1, label: commonTexts[locale].next }] : []),
  ];
  return (
    <section className="stack gap-3">
      <h2>{t.title}</h2>
      {configurations + quoteLines === 0 ? (
        <Notice tone="pass">{t.none}</Notice>
      ) : (
        <Notice tone="warn" title={t.counts(configurations, quoteLines)}>
          {t.theyKeepTheirVersion}
        </Notice>
      )}
      {rows.length > 0 && (
        <DataTable label={t.title}>
          <thead>
            <tr>
              {t.headings.map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ quote, name, customerName, nutCode, before, after }, index) => (
              <tr key={index} className="align-top">
                <th scope="row" className="min-w-40 wrap-anywhere">
                  {name}
                  <p className="help font-normal">
                    {quote ? <Link href={`/desk/${quote.id}`}>{t.quote(quote.number)}</Link> : t.configuration}
                  </p>
                </th>
                <td className="min-w-32 wrap-anywhere">{customerName}</td>
                <td className="whitespace-nowrap">{nutCode}</td>
                <RecheckCell recheck={before} locale={locale} />
                <RecheckCell recheck={after} locale={locale} />
              </tr>
            ))}
          </tbody>
        </DataTable>
      )}
      {turns.length > 0 && (
        <nav aria-label={t.title} className="row justify-center">
          {turns.map(({ to, label }) => (
            <Link key={to} className="button" scroll={false} href={hrefWith(path, query, { impactPage: to })}>
              {label}
            </Link>
          ))}
        </nav>
      )}
    </section>
  );
}
