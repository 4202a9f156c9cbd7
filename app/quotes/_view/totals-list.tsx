import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { type TotalRow, totalRows } from "@/lib/quote/total-rows";
import type { Totals } from "@/lib/quote/totals";

function Rows({ rows, className = "" }: { rows: TotalRow[]; className?: string }): ReactNode {
  return rows.map(({ label, amount }, index) => (
    <div key={index} className={`flex items-baseline justify-between gap-4 ${className}`}>
      <dt className="user-text">{label}</dt>
      <dd className="whitespace-nowrap">{amount}</dd>
    </div>
  ));
}

export function TotalsList({ totals, locale }: { totals: Totals; locale: Locale }): ReactNode {
  const { parts, total, included } = totalRows(totals, locale);
  return (
    <dl className="flex flex-col gap-1.5">
      <Rows rows={parts} />
      <Rows rows={[total]} className="border-t border-line pt-2 text-lg font-semibold" />
      <Rows rows={included} className="help" />
    </dl>
  );
}
