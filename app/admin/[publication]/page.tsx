import type { Metadata } from "next";
import type { ReactNode } from "react";
import { GRID_FILTERS } from "@/lib/tables/grid";
import { PUBLICATION_TABLES } from "@/lib/tables/rows";
import { Select, Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { Icon } from "../../_components/icon";
import { Link } from "../../_components/link";
import { Pager, SearchForm } from "../../_components/list";
import { PageHeader } from "../../_components/page-header";
import { getDisplay, load } from "../../_lib/api";
import { hrefWith } from "../../_lib/href";
import { listInputOf, queryOf } from "../../_lib/page";
import { BuiltInOffer } from "../_built-in/offer";
import { addMissingAction } from "./actions";
import { Grid } from "./grid/grid";
import { publicationOfPage, type PublicationPageProps } from "./publication";
import { PublicationTabs } from "./publication-tabs";
import { publicationTexts } from "./texts";

export async function generateMetadata(props: PublicationPageProps): Promise<Metadata> {
  return { title: publicationTexts[(await getDisplay()).locale].title[await publicationOfPage(props)] };
}

export default async function DraftPage(props: PublicationPageProps): Promise<ReactNode> {
  const [publication, query, display] = await Promise.all([publicationOfPage(props), queryOf(props), getDisplay()]);
  const { locale } = display;
  const t = publicationTexts[locale];
  const table =
    PUBLICATION_TABLES[publication].find((name) => name === query.get("table")) ?? PUBLICATION_TABLES[publication][0];
  const show = GRID_FILTERS.find((filter) => filter === query.get("show")) ?? "all";
  const list = listInputOf(query);
  const grid = await load((api) => api.draft.rows({ table, show, ...list }));
  const path = `/admin/${publication}`;
  const isNarrowed = list.search !== "" || show !== "all" || list.page > 1;

  return (
    <>
      <PageHeader title={t.title[publication]} lead={`${t.inForce(grid.publishedVersion)} ${t.lead[publication]}`}>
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
      {publication === "catalog" && <BuiltInOffer locale={locale} />}
      <PublicationTabs publication={publication} current={table} locale={locale} />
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
        {publication === "prices" && (
          <div className="row">
            <Form action={addMissingAction} className="row flex-row-reverse justify-end">
              <Submit className="button">{t.addMissing}</Submit>
            </Form>
            <Link className="button" href={hrefWith(`${path}/raise`, "", { search: list.search })}>
              {t.adjust}
            </Link>
          </div>
        )}
      </div>
      <Grid
        key={`${query} ${publication} ${grid.revision} ${locale} ${display.units.force}`}
        table={table}
        rows={grid.rows}
        status={grid.status}
        display={display}
        empty={isNarrowed ? t.noneFound : publication === "prices" ? t.noPrices : t.noRows}
      />
      <Pager path={path} query={query} locale={locale} page={grid.page} hasMore={grid.hasMore} />
    </>
  );
}
