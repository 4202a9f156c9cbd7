import type { ReactNode } from "react";
import { shareTexts } from "@/lib/configurations/shares.texts";
import { Link } from "../_components/link";
import { DataTable, EmptyState, Pager, SearchForm } from "../_components/list";
import { PageHeader } from "../_components/page-header";
import { linkFacts } from "../_components/share/share-panel";
import { getDisplay, load } from "../_lib/api";
import { listInputOf, type PageProps, queryOf, titled } from "../_lib/page";

export const generateMetadata = titled((locale) => shareTexts[locale].title);

export default async function LinksPage(props: PageProps): Promise<ReactNode> {
  const query = await queryOf(props);
  const input = listInputOf(query);
  const [list, { timeZone }] = await load((api) => Promise.all([api.share.list(input), api.seller.brand()]));
  const { locale } = await getDisplay();
  const t = shareTexts[locale];
  const rows = list.rows.map((link) => ({ link, facts: linkFacts({ link, locale, timeZone }) }));
  return (
    <>
      <PageHeader title={t.title} lead={t.lead} />
      <SearchForm query={query} locale={locale} label={t.search} />
      {rows[0] ? (
        <DataTable label={t.title}>
          <thead>
            <tr>
              {[t.name, t.nut, ...rows[0].facts.map(({ label }) => label)].map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody className="whitespace-nowrap">
            {rows.map(({ link, facts }) => (
              <tr key={link.id}>
                <th scope="row" className="user-text min-w-40">
                  <Link href={`/links/${link.id}`}>{link.name}</Link>
                </th>
                <td>{link.nutCode}</td>
                {facts.map(({ label, value }) => (
                  <td key={label}>{value}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </DataTable>
      ) : (
        <EmptyState title={input.search ? t.noneFound : t.none}>
          <Link href="/configurations">{t.noneHelp}</Link>
        </EmptyState>
      )}
      <Pager path="/links" query={query} locale={locale} page={list.page} hasMore={list.hasMore} />
    </>
  );
}
