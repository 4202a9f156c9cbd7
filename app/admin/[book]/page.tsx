import type { Metadata } from "next";
import type { ReactNode } from "react";
import { GRID_FILTERS } from "@/lib/catalog/grid";
import { BOOK_TABLES } from "@/lib/catalog/rows";
import { workshopTexts } from "@/lib/texts/workshop";
import { Select, Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { Icon } from "../../_components/icon";
import { Link } from "../../_components/link";
import { Pager, SearchForm } from "../../_components/list";
import { PageHeader } from "../../_components/page-header";
import { getDisplay, load } from "../../_lib/api";
import { hrefWith } from "../../_lib/href";
import { listInputOf, queryOf } from "../../_lib/page";
import { addMissingAction } from "./actions";
import { bookOfPage, type BookPageProps } from "./book";
import { BookTabs } from "./book-tabs";
import { Grid } from "./grid/grid";

export async function generateMetadata(props: BookPageProps): Promise<Metadata> {
  return { title: workshopTexts[(await getDisplay()).locale].title[await bookOfPage(props)] };
}

export default async function DraftPage(props: BookPageProps): Promise<ReactNode> {
  const [book, query, display] = await Promise.all([bookOfPage(props), queryOf(props), getDisplay()]);
  const { locale } = display;
  const t = workshopTexts[locale];
  const table = BOOK_TABLES[book].find((name) => name === query.get("table")) ?? BOOK_TABLES[book][0];
  const show = GRID_FILTERS.find((filter) => filter === query.get("show")) ?? "all";
  const list = listInputOf(query);
  const grid = await load((api) => api.draft.rows({ table, show, ...list }));
  const path = `/admin/${book}`;
  const isNarrowed = list.search !== "" || show !== "all" || list.page > 1;

  return (
    <>
      <PageHeader title={t.title[book]} lead={`${t.inForce(grid.publishedVersion)} ${t.lead[book]}`}>
        <Link className="button" href={`${path}/import?table=${table}`}>
          <Icon name="upload" />
          {t.import}
        </Link>
        {(["xlsx", "csv"] as const).map((format) => (
          <a key={format} className="button" href={`${path}/export?table=${table}&format=${format}`}>
            <Icon name="download" />
            {t.export(format.toUpperCase())}
          </a>
        ))}
      </PageHeader>
      <BookTabs book={book} current={table} locale={locale} />
      <div className="flex flex-wrap items-end justify-between gap-3">
        <SearchForm query={query} locale={locale} label={t.searchRows}>
          <input type="hidden" name="table" value={table} />
          <Select
            name="show"
            label={t.show}
            defaultValue={show}
            options={GRID_FILTERS.map((value) => ({ value, label: t.filters[value] }))}
          />
        </SearchForm>
        {book === "prices" && (
          <div className="row">
            <Form action={addMissingAction} className="row flex-row-reverse justify-end">
              <Submit className="button">{t.addMissing}</Submit>
            </Form>
            <Link className="button" href={hrefWith(`${path}/raise`, "", { search: list.search })}>
              {t.raise}
            </Link>
          </div>
        )}
      </div>
      <Grid
        key={`${query} ${book} ${grid.revision} ${locale} ${display.units.force}`}
        table={table}
        rows={grid.rows}
        status={grid.status}
        display={display}
        empty={isNarrowed ? t.noneFound : book === "prices" ? t.noPrices : t.noRows}
      />
      <Pager path={path} query={query} locale={locale} page={grid.page} hasMore={grid.hasMore} />
    </>
  );
}
