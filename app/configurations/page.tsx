import type { ReactNode } from "react";
import { shareTexts } from "@/lib/configurations/shares.texts";
import { configurationTexts } from "@/lib/configurations/texts";
import { Submit } from "../_components/form/controls";
import { Form } from "../_components/form/form";
import { Icon } from "../_components/icon";
import { Link } from "../_components/link";
import { EmptyState, Pager, SearchForm } from "../_components/list";
import { PageHeader } from "../_components/page-header";
import { getDisplay, load } from "../_lib/api";
import { listInputOf, type PageProps, queryOf, titled } from "../_lib/page";
import { quoteTickedAction } from "./actions";
import { ConfigurationTable } from "./configuration-table";

export const generateMetadata = titled((locale) => configurationTexts[locale].title);

export default async function ConfigurationsPage(props: PageProps): Promise<ReactNode> {
  const query = await queryOf(props);
  const input = listInputOf(query);
  const [list, { timeZone }] = await load((api) => Promise.all([api.configuration.list(input), api.seller.brand()]));
  const display = await getDisplay();
  const { locale } = display;
  const t = configurationTexts[locale];
  return (
    <>
      <PageHeader title={t.title} lead={t.lead}>
        <Link href="/links" className="button">
          <Icon name="link" />
          {shareTexts[locale].title}
        </Link>
        <Link href="/" className="button">
          <Icon name="plus" />
          {t.create}
        </Link>
      </PageHeader>
      <SearchForm query={query} locale={locale} label={t.search} />
      {list.rows.length > 0 ? (
        <Form action={quoteTickedAction}>
          <ConfigurationTable rows={list.rows} display={display} timeZone={timeZone} />
          <Submit>{t.quoteTicked}</Submit>
        </Form>
      ) : (
        <EmptyState title={input.search ? t.noneFound : t.none}>{t.noneHelp}</EmptyState>
      )}
      <Pager path="/configurations" query={query} locale={locale} page={list.page} hasMore={list.hasMore} />
    </>
  );
}
