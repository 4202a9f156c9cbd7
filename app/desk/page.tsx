import type { ReactNode } from "react";
import { deskTexts } from "@/lib/quote/desk.texts";
import { quoteTexts } from "@/lib/quote/texts";
import { Icon } from "../_components/icon";
import { EmptyState, Pager, SearchForm } from "../_components/list";
import { getDisplay, load } from "../_lib/api";
import { hrefWith } from "../_lib/href";
import { listInputOf, type PageProps, queryOf, titled } from "../_lib/page";
import { QuoteTable } from "../quotes/_view/quote-table";
import { DeskHeader } from "./desk-header";
import { filterOf } from "./filter";
import { Filters } from "./filters";
import { Today } from "./today";

export const generateMetadata = titled((locale) => deskTexts[locale].title);

export default async function InboxPage(props: PageProps): Promise<ReactNode> {
  const [query, { locale }] = await Promise.all([queryOf(props), getDisplay()]);
  if (query.size === 0) return <Today locale={locale} />;
  const filter = filterOf(query);
  const { rows, page, hasMore } = await load((api) => api.quote.inbox({ ...listInputOf(query), ...filter }));
  const t = deskTexts[locale];
  const { noMatch, noMatchHelp } = quoteTexts[locale];
  const { order, ...narrowing } = filter;
  const isNarrowed = page > 1 || Object.values(narrowing).some(Boolean);
  return (
    <>
      <DeskHeader section="all" locale={locale}>
        <a href={hrefWith("/desk/export", query, { page: null })} className="button">
          <Icon name="download" />
          {t.export}
        </a>
      </DeskHeader>
      <SearchForm query={query} locale={locale} label={t.search}>
        <Filters filter={filter} locale={locale} />
      </SearchForm>
      {rows.length > 0 ? (
        <QuoteTable rows={rows} path="/desk" locale={locale} />
      ) : (
        <EmptyState title={isNarrowed ? noMatch : t.empty}>{isNarrowed ? noMatchHelp : t.emptyHelp}</EmptyState>
      )}
      <Pager
        path="/desk"
        query={new URLSearchParams({ ...Object.fromEntries(query), order })}
        locale={locale}
        page={page}
        hasMore={hasMore}
      />
    </>
  );
}
