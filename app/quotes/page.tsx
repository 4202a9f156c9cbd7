import type { ReactNode } from "react";
import { quoteTexts } from "@/lib/quote/texts";
import { Icon } from "../_components/icon";
import { Link } from "../_components/link";
import { EmptyState, Pager, SearchForm } from "../_components/list";
import { PageHeader } from "../_components/page-header";
import { getDisplay, load } from "../_lib/api";
import { listInputOf, type PageProps, queryOf, titled } from "../_lib/page";
import { VerifyNotice } from "../account/verify-notice";
import { QuoteTable } from "./_view/quote-table";
import { myQuoteTexts } from "./texts";

export const generateMetadata = titled((locale) => quoteTexts[locale].quotes);

export default async function QuotesPage(props: PageProps): Promise<ReactNode> {
  const [query, { locale }] = await Promise.all([queryOf(props), getDisplay()]);
  const input = listInputOf(query);
  const { rows, page, hasMore } = await load((api) => api.quote.list(input));
  const t = quoteTexts[locale];
  const mine = myQuoteTexts[locale];
  return (
    <>
      <PageHeader title={t.quotes} lead={mine.lead}>
        <Link href="/quotes/new" className="button primary">
          <Icon name="plus" />
          {mine.request}
        </Link>
      </PageHeader>
      <VerifyNotice />
      <SearchForm query={query} locale={locale} label={t.search} />
      {rows.length > 0 ? (
        <QuoteTable rows={rows} path="/quotes" locale={locale} />
      ) : input.search || page > 1 ? (
        <EmptyState title={t.noMatch}>{t.noMatchHelp}</EmptyState>
      ) : (
        <EmptyState title={mine.empty}>
          {mine.emptyHelp}
          <Link href="/">{mine.configure}</Link>
        </EmptyState>
      )}
      <Pager path="/quotes" query={query} locale={locale} page={page} hasMore={hasMore} />
    </>
  );
}
