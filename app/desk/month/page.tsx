import type { ReactNode } from "react";
import { formatCents } from "@/lib/quantities/money";
import { deskTexts } from "@/lib/quote/desk.texts";
import { addMonths, OUTCOMES } from "@/lib/quote/month";
import { monthTexts } from "@/lib/quote/month.texts";
import { orderTexts } from "@/lib/quote/orders.texts";
import { monthInput } from "@/server/desk/month";
import { Icon } from "../../_components/icon";
import { Link } from "../../_components/link";
import { EmptyState } from "../../_components/list";
import { getDisplay, load } from "../../_lib/api";
import { type PageProps, queryOf, titled } from "../../_lib/page";
import { DeskHeader } from "../desk-header";
import { BarChart, formatHours, formatShare, hasFigures, TallyTable } from "./charts";
import { Losses } from "./losses";

export const generateMetadata = titled((locale) => monthTexts[locale].title);

export default async function MonthPage(props: PageProps): Promise<ReactNode> {
  const [query, { locale }] = await Promise.all([queryOf(props), getDisplay()]);
  const asked = monthInput.safeParse({ month: query.get("month") }).data;
  const { month, whole, weeks, causes, latestLosses, salespeople, series } = await load((api) => api.desk.month(asked));
  const [t, desk] = [monthTexts[locale], deskTexts[locale]];
  const name = new Date(`${month}-01`).toLocaleDateString(locale, { month: "long", year: "numeric", timeZone: "UTC" });
  const tiles = [
    ...OUTCOMES.map((outcome) => [
      t.outcomes[outcome],
      formatCents(whole[outcome].cents, locale),
      t.count(whole[outcome].count),
    ]),
    [t.winRate, formatShare(whole.winPercent, locale), t.winRateHelp],
    [t.answerTime, formatHours(whole.medianAnswerHours, locale), t.answerTimeHelp],
  ];
  return (
    <>
      <DeskHeader section="month" locale={locale}>
        <a href={`/desk/month/export?month=${month}`} className="button">
          <Icon name="download" />
          {desk.export}
        </a>
        <a href={`/desk/orders?month=${month}&format=xlsx`} className="button">
          <Icon name="download" />
          {orderTexts[locale].forErp}
        </a>
      </DeskHeader>
      <div className="row">
        <Link href={`/desk/month?month=${addMonths(month, -1)}`} className="button" rel="prev">
          <Icon name="left" />
          <span className="sr-only">{t.previous}</span>
        </Link>
        <h2 className="min-w-44 text-center first-letter:uppercase">{name}</h2>
        <Link href={`/desk/month?month=${addMonths(month, 1)}`} className="button" rel="next">
          <span className="sr-only">{t.next}</span>
          <Icon name="right" />
        </Link>
      </div>
      {salespeople.length === 0 ? (
        <EmptyState title={t.empty} />
      ) : (
        <>
          <dl className="grid grid-cols-2 gap-3 md:grid-cols-3 xl:grid-cols-6">
            {tiles.map(([label, figure, help]) => (
              <div key={label} className="card p-3">
                <dt className="text-muted">{label}</dt>
                <dd className="text-lg font-semibold wrap-anywhere">{figure}</dd>
                <dd className="help">{help}</dd>
              </div>
            ))}
          </dl>
          <div className="grid gap-4 lg:grid-cols-2">
            <section className="card stack">
              <h2>{t.weeks}</h2>
              <BarChart
                rows={weeks
                  .slice(0, weeks.findLastIndex(hasFigures) + 1 || undefined)
                  .map((week) => ({ ...week, label: t.week(week.firstDay, week.lastDay) }))}
                locale={locale}
              />
            </section>
            <section className="card stack">
              <h2>{t.causes}</h2>
              <Losses causes={causes} latest={latestLosses} locale={locale} />
            </section>
          </div>
          <section className="stack gap-2">
            <h2>{t.bySalesperson}</h2>
            <TallyTable
              title={t.bySalesperson}
              heading={desk.assignee}
              headings={[t.winRate, t.answerTime]}
              rows={salespeople.map((row) => ({
                ...row,
                label: row.name ?? desk.nobody,
                more: [formatShare(row.winPercent, locale), formatHours(row.medianAnswerHours, locale)],
              }))}
              locale={locale}
            />
          </section>
          <section className="stack gap-2">
            <h2>{t.bySeries}</h2>
            <TallyTable
              title={t.bySeries}
              heading={t.series}
              rows={series.filter(hasFigures).map((row) => ({ ...row, label: row.name ?? t.supportUnits }))}
              locale={locale}
            />
            <p className="help">{t.seriesHelp}</p>
          </section>
          <p className="help">{t.rule}</p>
        </>
      )}
    </>
  );
}
