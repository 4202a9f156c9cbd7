import type { ReactNode } from "react";
import { formatInstant } from "@/lib/dates";
import { historyTexts } from "@/lib/texts/history";
import { workshopTexts } from "@/lib/texts/workshop";
import { Link } from "../../../_components/link";
import { SearchForm } from "../../../_components/list";
import { PageHeader } from "../../../_components/page-header";
import { Badge, Notice } from "../../../_components/status";
import { getDisplay, load } from "../../../_lib/api";
import { listInputOf, queryOf, titled } from "../../../_lib/page";
import { PagedTable } from "../../paged-table";
import { bookOfPage, type BookPageProps, versionsOf } from "../book";
import { BookTabs } from "../book-tabs";
import { CompareForm } from "../compare/compare-form";

export const generateMetadata = titled((locale) => workshopTexts[locale].history);

export default async function HistoryPage(props: BookPageProps): Promise<ReactNode> {
  const [book, query, { locale }] = await Promise.all([bookOfPage(props), queryOf(props), getDisplay()]);
  const t = historyTexts[locale];
  const [history, { timeZone }] = await load((api) =>
    Promise.all([versionsOf(api, book).history(listInputOf(query)), api.seller.brand()]),
  );
  const { rows, currentVersion } = history;
  const compare = `/admin/${book}/compare`;
  const justPublished = query.get("published") === String(currentVersion);
  query.delete("published");

  return (
    <>
      <PageHeader title={workshopTexts[locale].title[book]} lead={t.lead} />
      <BookTabs book={book} current="history" locale={locale} />
      {justPublished && (
        <Notice tone="pass" role="status">
          {t.published(currentVersion)}
        </Notice>
      )}
      <div className="flex flex-wrap items-end justify-between gap-3">
        <SearchForm query={query} locale={locale} label={t.search} />
        {currentVersion > 1 && (
          <CompareForm
            book={book}
            from={currentVersion - 1}
            to={currentVersion}
            last={currentVersion}
            locale={locale}
          />
        )}
      </div>
      <PagedTable
        path={`/admin/${book}/history`}
        query={query}
        locale={locale}
        list={history}
        label={workshopTexts[locale].history}
        headings={t.headings}
        empty={t.none}
      >
        {rows.map(({ version, publishedAt, publishedBy, note, restoredFrom }) => {
          const isShipped = book === "catalog" && version === 1;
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
