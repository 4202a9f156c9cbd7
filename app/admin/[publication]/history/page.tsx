import type { ReactNode } from "react";
import { formatInstant } from "@/lib/i18n/dates";
import { Link } from "../../../_components/link";
import { SearchForm } from "../../../_components/list";
import { PageHeader } from "../../../_components/page-header";
import { PagedTable } from "../../../_components/paged-table";
import { Badge, Notice } from "../../../_components/status";
import { getDisplay, load } from "../../../_lib/api";
import { listInputOf, queryOf, titled } from "../../../_lib/page";
import { CompareForm } from "../compare/compare-form";
import { publicationOfPage, type PublicationPageProps, versionsOf } from "../publication";
import { PublicationTabs } from "../publication-tabs";
import { publicationTexts } from "../texts";
import { historyTexts } from "./texts";

export const generateMetadata = titled((locale) => publicationTexts[locale].history);

export default async function HistoryPage(props: PublicationPageProps): Promise<ReactNode> {
  const [publication, query, { locale }] = await Promise.all([publicationOfPage(props), queryOf(props), getDisplay()]);
  const t = historyTexts[locale];
  const [history, { timeZone }] = await load((api) =>
    Promise.all([versionsOf(api, publication).history(listInputOf(query)), api.seller.brand()]),
  );
  const { rows, currentVersion } = history;
  const compare = `/admin/${publication}/compare`;
  const justPublished = query.get("published") === String(currentVersion);
  query.delete("published");

  return (
    <>
      <PageHeader title={publicationTexts[locale].title[publication]} lead={t.lead} />
      <PublicationTabs publication={publication} current="history" locale={locale} />
      {justPublished && (
        <Notice tone="pass" role="status">
          {t.published(currentVersion)}
        </Notice>
      )}
      <div className="flex flex-wrap items-end justify-between gap-3">
        <SearchForm query={query} locale={locale} label={t.search} />
        {currentVersion > 1 && (
          <CompareForm
            publication={publication}
            from={currentVersion - 1}
            to={currentVersion}
            last={currentVersion}
            locale={locale}
          />
        )}
      </div>
      <PagedTable
        path={`/admin/${publication}/history`}
        query={query}
        locale={locale}
        list={history}
        label={publicationTexts[locale].history}
        headings={t.headings}
        empty={t.none}
      >
        {rows.map(({ version, publishedAt, publishedBy, note, restoredFrom }) => {
          const isShipped = publication === "catalog" && version === 1;
          return (
            <tr key={version} className="align-baseline">
              <th scope="row" className="whitespace-nowrap">
                {version} {version === currentVersion && <Badge tone="pass">{t.current}</Badge>}
              </th>
              <td className="whitespace-nowrap">{formatInstant(publishedAt, locale, timeZone)}</td>
              <td className="min-w-32 wrap-anywhere">{publishedBy ?? (isShipped ? "Fuso" : t.commandLine)}</td>
              <td className="user-text min-w-56">
                {isShipped ? t.shipped(note) : note}
                {restoredFrom !== null && <p className="help">{t.restoredFrom(restoredFrom)}</p>}
              </td>
              <td>
                <div className="flex gap-2 whitespace-nowrap">
                  <Link className="button small" href={`${compare}?from=${version - 1}&to=${version}`}>
                    {t.whatChanged}
                  </Link>
                  {version !== currentVersion && (
                    <Link className="button small" href={`${compare}?to=${version}`}>
                      {t.rollBackTo(version)}
                    </Link>
                  )}
                </div>
              </td>
            </tr>
          );
        })}
      </PagedTable>
    </>
  );
}
