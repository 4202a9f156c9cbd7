import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { formatCents } from "@/lib/quantities/money";
import { DASH, formatNumber } from "@/lib/quantities/numbers";
import type { Outcome, Tallies } from "@/lib/quote/month";
import { monthTexts } from "@/lib/quote/month.texts";
import { DataTable } from "../../_components/list";

const CHARTED = ["quoted", "won", "lost"] as const;
const INKS: Record<Outcome, string> = { quoted: "bg-edge", won: "bg-pass", lost: "bg-fail", expired: "bg-warn" };

export function formatHours(hours: number | null, locale: Locale): string {
  if (hours === null) return DASH;
  return hours < 1 ? `${Math.round(hours * 60)}\u00a0min` : `${formatNumber(hours, locale, hours < 10 ? 1 : 0)}\u00a0h`;
}

export function formatShare(percent: number | null, locale: Locale): string {
  return percent === null ? DASH : `${formatNumber(percent, locale, 0)}\u00a0%`;
}

/** Always beside its figure, so it is decoration to a screen reader. */
export function Bar({ outcome, cents, mostCents }: { outcome: Outcome; cents: number; mostCents: number }): ReactNode {
  const width = `${mostCents > 0 ? (100 * cents) / mostCents : 0}%`;
  return <div aria-hidden style={{ width }} className={`h-2 rounded-xs [print-color-adjust:exact] ${INKS[outcome]}`} />;
}

function mostOf(rows: Tallies[]): number {
  return Math.max(0, ...rows.flatMap((row) => CHARTED.map((outcome) => row[outcome].cents)));
}

export function hasFigures(row: Tallies): boolean {
  return CHARTED.some((outcome) => row[outcome].count > 0);
}

/** Three bars for each row, to one scale, each with its name and amount. */
export function BarChart({ rows, locale }: { rows: (Tallies & { label: string })[]; locale: Locale }): ReactNode {
  const mostCents = mostOf(rows);
  return (
    <div className="stack gap-3">
      {rows.map((row) => (
        <div key={row.label}>
          <h3 className="eyebrow">{row.label}</h3>
          {CHARTED.map((outcome) => (
            <div key={outcome} className="grid grid-cols-[3.5rem_minmax(0,1fr)_7rem] items-center gap-2 text-xs">
              <span className="text-muted">{monthTexts[locale].outcomes[outcome]}</span>
              <Bar outcome={outcome} cents={row[outcome].cents} mostCents={mostCents} />
              <span className="text-right">{formatCents(row[outcome].cents, locale)}</span>
            </div>
          ))}
        </div>
      ))}
    </div>
  );
}

interface TableProps {
  title: string;
  heading: string;
  /** Of the further figures that each row has. */
  headings?: string[];
  rows: (Tallies & { label: string; more?: string[] })[];
  locale: Locale;
}

export function TallyTable({ title, heading, headings = [], rows, locale }: TableProps): ReactNode {
  const mostCents = mostOf(rows);
  return (
    <DataTable label={title}>
      <thead>
        <tr>
          <th>{heading}</th>
          {[...CHARTED.map((outcome) => monthTexts[locale].outcomes[outcome]), ...headings].map((name) => (
            <th key={name} className="number">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index} className="align-top">
            <th scope="row" className="min-w-28">
              {row.label}
            </th>
            {CHARTED.map((outcome) => (
              <td key={outcome} className="number w-1/5">
                <span className="help">{row[outcome].count} · </span>
                {formatCents(row[outcome].cents, locale)}
                <div className="flex justify-end">
                  <Bar outcome={outcome} cents={row[outcome].cents} mostCents={mostCents} />
                </div>
              </td>
            ))}
            {row.more?.map((figure, column) => (
              <td key={column} className="number">
                {figure}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </DataTable>
  );
}
