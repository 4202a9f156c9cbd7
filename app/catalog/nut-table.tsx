import type { ReactNode } from "react";
import type { NutSort } from "@/lib/catalog/browse";
import { catalogPageTexts } from "@/lib/catalog/texts";
import { DASH, formatNumber } from "@/lib/quantities/numbers";
import { type Display, unitSize } from "@/lib/quantities/units";
import { SHAPES } from "@/lib/tables/series";
import type { CatalogPage } from "@/server/finder/browse";
import { Link } from "../_components/link";
import { DataTable } from "../_components/list";
import { nutHref } from "../_lib/choice-hrefs";
import { hrefWith } from "../_lib/href";
import { NutCode } from "./nut-code";

const LETTERS = ["D", "L", "A", "W"] as const;

interface Props {
  rows: CatalogPage["rows"];
  order: { sort: NutSort; descending: boolean };
  query: URLSearchParams;
  display: Display;
}

export function NutTable({ rows, order, query, display: { locale, units } }: Props): ReactNode {
  const t = catalogPageTexts[locale];

  function heading(sort: NutSort, label: string, unit?: string): ReactNode {
    const direction = order.sort !== sort ? undefined : order.descending ? "descending" : "ascending";
    const href = hrefWith("/catalog", query, { sort, order: direction === "ascending" ? "desc" : null, page: null });
    return (
      <th
        key={sort}
        scope="col"
        aria-sort={direction}
        className={unit ? "text-right" : sort === "code" ? "sticky left-0 bg-page" : ""}
      >
        <Link href={href} title={t.sortBy(label)} className={direction ? "" : "text-muted"} scroll={false}>
          {label}
          {unit && <span className="font-normal"> ({unit})</span>}
          {direction && <span aria-hidden>{order.descending ? "\u00a0↓" : "\u00a0↑"}</span>}
        </Link>
      </th>
    );
  }

  return (
    <DataTable label={t.title}>
      <thead>
        <tr>
          {heading("code", t.code)}
          {heading("diameter", t.diameter, "mm")}
          {heading("lead", t.lead, "mm")}
          {heading("dynamicRating", t.dynamicRating, units.force)}
          {heading("staticRating", t.staticRating, units.force)}
          {LETTERS.map((letter) => heading(letter, letter, "mm"))}
          <th scope="col">Q</th>
          {heading("manufacturer", t.manufacturer)}
          <th scope="col">{t.shape}</th>
        </tr>
      </thead>
      <tbody className="whitespace-nowrap">
        {rows.map(({ nut, shape }) => (
          <tr key={nut.code}>
            <th scope="row" className="sticky left-0 bg-white">
              <NutCode nut={nut} href={nutHref(nut.code)} locale={locale} />
            </th>
            {[
              nut.nominalDiameterMm,
              nut.leadMm,
              ...[nut.dynamicRatingN, nut.staticRatingN].map((force) => Math.round(force / unitSize("force", units))),
              ...LETTERS.map((letter) => nut.dimensions[letter]),
            ].map((figure, column) => (
              <td key={column} className="number">
                {formatNumber(figure, locale, 3)}
              </td>
            ))}
            <td>{nut.dimensions.Q ?? DASH}</td>
            <td>{nut.manufacturer}</td>
            <td>{SHAPES[shape][locale]}</td>
          </tr>
        ))}
      </tbody>
    </DataTable>
  );
}
