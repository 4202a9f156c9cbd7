import type { ReactNode } from "react";
import { type Difference, MEASURES, measuredOf, type NearNut } from "@/lib/catalog/nearest";
import { replacementTexts } from "@/lib/catalog/replacement.texts";
import { catalogPageTexts } from "@/lib/catalog/texts";
import type { Locale } from "@/lib/i18n";
import { formatNumber } from "@/lib/quantities/numbers";
import { type Display, formatQuantity } from "@/lib/quantities/units";
import { SHAPES } from "@/lib/tables/series";
import type { Replacements } from "@/server/finder/replacement";
import { DataTable } from "../_components/list";
import { Badge } from "../_components/status";
import { nutHref } from "../_lib/choice-hrefs";
import { NutCode } from "../catalog/nut-code";
import { AddNut, BasketNotice } from "../quotes/_basket/controls";

const OFF = "block text-xs font-semibold text-warn";

function Gap({
  difference: { measuredMm, catalogMm, same },
  locale,
}: {
  difference: Difference;
  locale: Locale;
}): ReactNode {
  const t = replacementTexts[locale];
  if (catalogMm === null) return <span className={OFF}>{t.lacking}</span>;
  const gapMm = catalogMm - measuredMm;
  const gap = gapMm === 0 ? t.equal : `${gapMm > 0 ? "+" : "−"}${formatNumber(Math.abs(gapMm), locale, 3)}`;
  return <span className={same ? "block text-xs text-muted" : OFF}>{gap}</span>;
}

function Row({ near, leastRatingN, display }: { near: NearNut; leastRatingN: number; display: Display }): ReactNode {
  const { locale } = display;
  const t = replacementTexts[locale];
  const { nut, series, differences, sameEnvelope } = near;
  const own = measuredOf(near);
  const differing = differences.filter(({ same }) => !same).length;
  // On a phone it goes under the code, or it would push every measurement out of sight.
  const badge = <Badge tone={sameEnvelope ? "pass" : "warn"}>{sameEnvelope ? t.same : t.differs(differing)}</Badge>;
  return (
    <tr className="align-top">
      <th scope="row" className="sticky left-0 bg-white">
        <NutCode nut={nut} href={nutHref(nut.code)} locale={locale} />
        <span className="help block font-normal">{`${nut.manufacturer} · ${SHAPES[series.shape][locale]}`}</span>
        <span className="mt-1 block sm:hidden">{badge}</span>
        <div className="mt-1">
          <AddNut code={nut.code} locale={locale} />
        </div>
      </th>
      <td className="max-sm:hidden">{badge}</td>
      {MEASURES.map((name) => {
        const difference = differences.find(({ measure }) => measure === name);
        return (
          <td key={name} className={difference?.same === false ? "number bg-warn-soft" : "number"}>
            {formatNumber(own[name], locale, 3)}
            {difference && <Gap difference={difference} locale={locale} />}
          </td>
        );
      })}
      <td className="number">
        {formatQuantity(nut.dynamicRatingN, "force", display, 0)}
        {nut.dynamicRatingN < leastRatingN && <span className={OFF}>{t.weaker}</span>}
      </td>
    </tr>
  );
}

export function NearNuts({ found, display }: { found: Replacements; display: Display }): ReactNode {
  const { locale } = display;
  const t = replacementTexts[locale];
  const { measured, original, nuts } = found;
  return (
    <>
      <BasketNotice locale={locale} />
      <DataTable label={t.results}>
        <thead>
          <tr>
            <th scope="col" className="sticky left-0 bg-page">
              {catalogPageTexts[locale].code}
            </th>
            <th scope="col" className="max-sm:hidden">
              {t.match}
            </th>
            {MEASURES.map((name) => (
              <th key={name} scope="col" className="number">
                {t.measures[name].short} <span className="font-normal">(mm)</span>
              </th>
            ))}
            <th scope="col" className="text-right">
              {catalogPageTexts[locale].dynamicRating}
            </th>
          </tr>
        </thead>
        <tbody className="whitespace-nowrap">
          <tr className="bg-accent-soft font-semibold">
            <th scope="row" className="sticky left-0 bg-accent-soft">
              {t.yours}
            </th>
            <td className="max-sm:hidden" />
            {MEASURES.map((name) => (
              <td key={name} className="number">
                {formatNumber(measured[name], locale, 3)}
              </td>
            ))}
            <td className="number">{formatQuantity(original?.dynamicRatingN ?? null, "force", display, 0)}</td>
          </tr>
          {nuts.map((near) => (
            <Row key={near.nut.code} near={near} leastRatingN={original?.dynamicRatingN ?? 0} display={display} />
          ))}
        </tbody>
      </DataTable>
    </>
  );
}
