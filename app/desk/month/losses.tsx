import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { formatCents } from "@/lib/quantities/money";
import type { MonthFigures, MonthQuote } from "@/lib/quote/month";
import { monthTexts } from "@/lib/quote/month.texts";
import type { LossCause } from "@/lib/quote/status";
import { quoteTexts } from "@/lib/quote/texts";
import { Link } from "../../_components/link";
import { Bar } from "./charts";

export function Losses({
  causes,
  latest,
  locale,
}: {
  causes: MonthFigures["causes"];
  latest: MonthQuote[];
  locale: Locale;
}): ReactNode {
  const t = monthTexts[locale];
  const nameOf = (cause: LossCause | null): string => (cause ? quoteTexts[locale].causes[cause] : t.noCause);
  if (causes.length === 0) return <p className="text-muted">{t.noLosses}</p>;
  const mostCents = Math.max(...causes.map(({ cents }) => cents));
  return (
    <>
      <ul className="stack gap-2">
        {causes.map(({ cause, count, cents }) => (
          <li key={cause}>
            <p className="flex justify-between gap-3">
              {nameOf(cause)}
              <span className="whitespace-nowrap">
                <span className="help">{count} · </span>
                {formatCents(cents, locale)}
              </span>
            </p>
            <Bar outcome="lost" cents={cents} mostCents={mostCents} />
          </li>
        ))}
      </ul>
      <h3 className="eyebrow">{t.latestLosses}</h3>
      <ul className="stack -mt-2 gap-2">
        {latest.map(({ id, number, customer, lossCause, reason }) => (
          <li key={id} className="wrap-anywhere">
            <Link href={`/desk/${id}`}>{number}</Link> {customer}
            <p className="help line-clamp-2">{[lossCause && nameOf(lossCause), reason].filter(Boolean).join(" · ")}</p>
          </li>
        ))}
      </ul>
    </>
  );
}
