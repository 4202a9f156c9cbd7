import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { commonTexts } from "@/lib/i18n/common.texts";
import { formatCents } from "@/lib/quantities/money";
import { DASH, formatNumber } from "@/lib/quantities/numbers";
import type { Comparison, LineComparison } from "@/lib/quote/comparison";
import { partTexts } from "@/lib/quote/part.texts";
import { quoteTexts } from "@/lib/quote/texts";
import { DataTable } from "../../../_components/list";
import { editorTexts } from "./texts";

function priceChange({ before, now }: Comparison["totalCents"], locale: Locale): string {
  const t = editorTexts[locale];
  if (before === now) return now === null ? DASH : t.same;
  if (now === null || !before) return DASH;
  return `${now > before ? "+" : "−"}${formatNumber((100 * Math.abs(now - before)) / before, locale, 1)}\u00a0%`;
}

function otherChanges({ unitPriceCents, leadTimeDays, verdict, retired }: LineComparison, locale: Locale): string {
  const words = quoteTexts[locale];
  const days = (count: number | null): string => (count === null ? DASH : words.days(count));
  const verdicts = commonTexts[locale].verdict;
  const changes = [
    unitPriceCents.now === null && editorTexts[locale].unlisted,
    leadTimeDays.before !== leadTimeDays.now &&
      `${words.leadTime}: ${days(leadTimeDays.before)} → ${days(leadTimeDays.now)}.`,
    verdict.before &&
      verdict.now &&
      verdict.before !== verdict.now &&
      `${verdicts[verdict.before]} → ${verdicts[verdict.now]}.`,
    retired && partTexts[locale].retired,
  ];
  return changes.filter(Boolean).join(" ");
}

/** What a duplicate's saved draft changes from the quote that it came from. */
export function ComparisonTable({
  comparison,
  locale,
}: {
  comparison: Comparison & { number: string };
  locale: Locale;
}): ReactNode {
  const t = editorTexts[locale];
  const words = quoteTexts[locale];
  const title = t.changedSince(comparison.number);
  const rows = [
    ...comparison.lines.map((line) => ({
      name: line.name,
      cents: line.unitPriceCents,
      more: otherChanges(line, locale),
    })),
    { name: words.total, cents: comparison.totalCents, more: "" },
  ];
  return (
    <section className="stack gap-2">
      <h2>{title}</h2>
      <DataTable label={title}>
        <thead>
          <tr>
            <th>{words.lines}</th>
            <th className="number">{t.before}</th>
            <th className="number">{t.now}</th>
            <th className="number">{t.change}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, cents, more }, index) => (
            <tr key={index} className="align-top last:font-semibold">
              <th scope="row" className="min-w-36">
                <p className="user-text">{name}</p>
                {more && <p className="text-xs text-warn">{more}</p>}
              </th>
              <td className="number">{formatCents(cents.before, locale)}</td>
              <td className="number">{formatCents(cents.now, locale)}</td>
              <td className="number">{priceChange(cents, locale)}</td>
            </tr>
          ))}
        </tbody>
      </DataTable>
    </section>
  );
}
