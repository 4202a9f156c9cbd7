import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import type { Display } from "@/lib/quantities/units";
import type { Row } from "@/lib/report/model";
import { alternativeText, remedyRow } from "@/lib/report/remedies";
import { reportTexts } from "@/lib/report/texts";
import type { Application } from "@/lib/sizing/application";
import type { Candidate } from "@/lib/sizing/candidates";
import type { Remedy } from "@/lib/sizing/model";
import { Link } from "../link";
import { Badge } from "../status";

interface RemediesProps {
  application: Application;
  remedies: Remedy[];
  display: Display;
  /** The page of the application with this change laid over it. Without it the remedies are only listed. */
  hrefFor?: (change: Remedy["change"]) => string;
  /** A question stands above: with no remedy, that is the way on, and not another nut. */
  waitsOnAnswer?: boolean;
  /** From `sizing.alternatives`. */
  alternatives?: { nuts: Candidate[]; hrefFor: (code: string) => string };
}

function Alternatives({
  nuts,
  hrefFor,
  display,
}: NonNullable<RemediesProps["alternatives"]> & { display: Display }): ReactNode {
  const t = reportTexts[display.locale];
  return (
    <section className="card stack">
      <h2>{t.headings.alternatives}</h2>
      {nuts.length === 0 ? (
        <p className="text-muted">{t.noAlternative}</p>
      ) : (
        <ul className="divide-y divide-line">
          {nuts.map((nut) => (
            <li key={nut.code} className="py-2 first:pt-0 last:pb-0">
              <div className="row justify-between">
                <Link href={hrefFor(nut.code)} className="font-semibold">
                  {nut.code}
                </Link>
                {nut.hasDoubt && <Badge tone="warn">{t.hasDoubt}</Badge>}
              </div>
              <p className="text-muted">{alternativeText(nut, display)}</p>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}

export function RemedyList({ rows, locale }: { rows: (Row & { href?: string })[]; locale: Locale }): ReactNode {
  const t = reportTexts[locale];
  return (
    <ul className="divide-y divide-line">
      {rows.map(({ label, value, href }) => (
        <li key={label} className="flex items-center justify-between gap-3 py-2 first:pt-0 last:pb-0">
          <div className="min-w-0">
            <p className="font-semibold">{label}</p>
            <p className="text-muted">{value}</p>
          </div>
          {href && (
            <Link href={href} className="button small shrink-0" aria-label={`${t.apply}: ${label}`}>
              {t.apply}
            </Link>
          )}
        </li>
      ))}
    </ul>
  );
}

/** For a nut that does not pass: what would make it, and beside that the nearest nuts that do. */
export function Remedies({
  application,
  remedies,
  display,
  hrefFor,
  waitsOnAnswer,
  alternatives,
}: RemediesProps): ReactNode {
  const t = reportTexts[display.locale];
  const rows = remedies.map((remedy) => ({
    ...remedyRow(remedy, application, display),
    href: hrefFor?.(remedy.change),
  }));
  return (
    <div className={`grid gap-4 ${alternatives ? "@3xl:grid-cols-2" : ""}`}>
      <section className="card stack">
        <h2>{t.headings.remedies}</h2>
        {remedies.length > 0 && <RemedyList rows={rows} locale={display.locale} />}
        <p className={remedies.length > 0 ? "help" : "text-muted"}>
          {remedies.length > 0 ? t.remedyHelp : waitsOnAnswer ? t.answerFirst : t.noRemedy}
        </p>
      </section>
      {alternatives && <Alternatives {...alternatives} display={display} />}
    </div>
  );
}
