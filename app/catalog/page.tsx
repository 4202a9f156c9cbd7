import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { type Facets, NUT_SORTS, type NutQuery } from "@/lib/catalog/browse";
import { NUT_SHAPES } from "@/lib/catalog/model";
import { searchNote } from "@/lib/catalog/search-note";
import { catalogPageTexts } from "@/lib/catalog/texts";
import { compareTexts } from "@/lib/compare/texts";
import { commonTexts } from "@/lib/i18n/common.texts";
import { formatNumber, parseCanonicalNumber } from "@/lib/quantities/numbers";
import { type Display, formatQuantity } from "@/lib/quantities/units";
import { readOrderCode } from "@/lib/sheet/order-code";
import { SHAPES } from "@/lib/tables/series";
import { Select } from "../_components/form/controls";
import { Link } from "../_components/link";
import { EmptyState, Pager, SearchForm } from "../_components/list";
import { PageHeader } from "../_components/page-header";
import { getDisplay, load } from "../_lib/api";
import { hrefWith } from "../_lib/href";
import { listInputOf, type PageProps, queryOf } from "../_lib/page";
import { previewed } from "../_lib/preview";
import { BasketNotice } from "../quotes/_basket/controls";
import { NutTable } from "./nut-table";

export async function generateMetadata(): Promise<Metadata> {
  const { title, summary } = catalogPageTexts[(await getDisplay()).locale];
  return previewed("/catalog", title, summary);
}

/** A mangled filter or order is left out. */
function filtersOf(query: URLSearchParams): Omit<NutQuery, "search"> {
  const text = (name: string): string | undefined => query.get(name)?.slice(0, 200) || undefined;
  const number = (name: string): number | undefined => parseCanonicalNumber(text(name) ?? "") ?? undefined;
  return {
    manufacturer: text("manufacturer"),
    series: text("series"),
    shape: NUT_SHAPES.find((shape) => shape === text("shape")),
    diameterMm: number("diameterMm"),
    leadMm: number("leadMm"),
    sort: NUT_SORTS.find((sort) => sort === text("sort")) ?? "diameter",
    descending: text("order") === "desc",
  };
}

function Filters({ facets, query, display }: { facets: Facets; query: URLSearchParams; display: Display }): ReactNode {
  const { locale } = display;
  const t = catalogPageTexts[locale];
  const named = (value: string): { value: string; label: string } => ({ value, label: value });
  const sized = (value: number): { value: number; label: string } => ({
    value,
    label: formatQuantity(value, "mm", display),
  });
  const filters = [
    { name: "manufacturer", label: t.manufacturer, options: facets.manufacturers.map(named) },
    { name: "series", label: t.series, options: facets.series.map(named) },
    { name: "shape", label: t.shape, options: NUT_SHAPES.map((value) => ({ value, label: SHAPES[value][locale] })) },
    { name: "diameterMm", label: t.diameter, options: facets.diametersMm.map(sized) },
    { name: "leadMm", label: t.lead, options: facets.leadsMm.map(sized) },
  ];
  return (
    <>
      {filters.map(({ options, ...filter }) => (
        <Select
          key={filter.name}
          {...filter}
          options={[{ value: "", label: commonTexts[locale].all }, ...options]}
          defaultValue={query.get(filter.name) ?? ""}
          className="max-sm:grow max-sm:basis-24"
        />
      ))}
      {["sort", "order"].map(
        (name) => query.has(name) && <input key={name} type="hidden" name={name} value={query.get(name) ?? ""} />,
      )}
    </>
  );
}

export default async function CatalogPage(props: PageProps): Promise<ReactNode> {
  const query = await queryOf(props);
  const code = query.get("search") ?? "";
  if (readOrderCode(code)) redirect(hrefWith("/report", "", { code }));
  const input = { ...listInputOf(query), ...filtersOf(query) };
  const list = await load((api) => api.finder.browse(input));
  const display = await getDisplay();
  const { locale } = display;
  const t = catalogPageTexts[locale];
  return (
    <>
      <PageHeader title={t.title} lead={t.intro(list.catalogVersion)}>
        <Link href="/compare" className="button">
          {compareTexts[locale].title}
        </Link>
      </PageHeader>
      <BasketNotice locale={locale} />
      <SearchForm query={query} locale={locale} label={t.search}>
        <Filters facets={list.facets} query={query} display={display} />
      </SearchForm>
      <p className="row -mb-2 gap-3 text-muted">
        {t.count(formatNumber(list.total, locale))}
        <span className="reading empty:hidden">{searchNote(input.search ?? "", locale)}</span>
        {query.size > 0 && <Link href="/catalog">{t.clear}</Link>}
      </p>
      {list.rows.length > 0 ? (
        <>
          <NutTable rows={list.rows} order={input} query={query} display={display} />
          <p className="help -mt-2">{t.letters}</p>
        </>
      ) : (
        <EmptyState title={t.none}>
          <Link href={hrefWith("/replacement", "", { code: input.search })}>{t.noneHelp}</Link>
        </EmptyState>
      )}
      <Pager path="/catalog" query={query} locale={locale} page={list.page} hasMore={list.hasMore} />
    </>
  );
}
