import type { ReactNode } from "react";
import { DASH } from "@/lib/quantities/numbers";
import type { Display } from "@/lib/quantities/units";
import { checkRow, type CheckRow } from "@/lib/report/checks";
import { checkTexts } from "@/lib/report/checks.texts";
import { reportTexts } from "@/lib/report/texts";
import type { Report } from "@/lib/sizing/model";
import { Badge } from "../status";

const TONES = { pass: "pass", fail: "fail", unchecked: "warn" } as const;

/** An SVG, as it needs no inline style and prints without background colours. */
function MarginBar({ usedShare, status }: CheckRow): ReactNode {
  if (usedShare === null) return null;
  return (
    <svg className="h-1.5 w-full rounded-full" aria-hidden>
      <rect width="100%" height="100%" className="fill-line" />
      <rect width={`${100 * usedShare}%`} height="100%" className={status === "fail" ? "fill-fail" : "fill-accent"} />
    </svg>
  );
}

export function Checks({
  report: { checks, methodVersion },
  display,
}: {
  report: Report;
  display: Display;
}): ReactNode {
  const t = reportTexts[display.locale];
  const { columns } = checkTexts[display.locale];
  return (
    <section className="card stack">
      <h2>{t.headings.checks}</h2>
      <ul className="grid gap-x-8 gap-y-4 @2xl:grid-cols-2 @6xl:grid-cols-3">
        {checks
          .map((check) => checkRow(check, display, methodVersion))
          .map((row) => (
            <li key={row.id} className="flex break-inside-avoid flex-col gap-1">
              <div className="flex items-center gap-2">
                <span className="grow font-medium">{row.name}</span>
                {row.margin && (
                  <span className="font-semibold">
                    <span className="sr-only">{columns.margin} </span>
                    {row.margin}
                  </span>
                )}
                <Badge tone={TONES[row.status]}>{row.statusText}</Badge>
              </div>
              <MarginBar {...row} />
              {(row.demand !== DASH || row.capacity !== DASH) && (
                <div className="flex justify-between gap-2 text-xs text-muted">
                  <span>
                    {columns.demand} <span className="text-ink">{row.demand}</span>
                  </span>
                  <span className="text-right">
                    {columns.capacity} <span className="text-ink">{row.capacity}</span>
                  </span>
                </div>
              )}
              {row.note && <p className="text-xs text-warn">{row.note}</p>}
            </li>
          ))}
      </ul>
      <p className="help">{t.barHelp}</p>
    </section>
  );
}
