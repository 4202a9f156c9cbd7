import type { ReactNode } from "react";
import type { Display } from "@/lib/quantities/units";
import { codeOf, type Item, itemDescription } from "@/lib/quote/item";
import { partTexts } from "@/lib/quote/part.texts";
import type { LineRecheck } from "@/lib/quote/recheck";
import { quoteTexts } from "@/lib/quote/texts";
import { describeShortfall } from "@/lib/report/checks";
import { verdictSummary } from "@/lib/report/summary";
import { warningRows, type WarningRow } from "@/lib/report/warnings";
import { partsList } from "@/lib/sheet/order";
import { OrderCode } from "../../_components/order-code";
import { CaveatNotice } from "../../_components/report/caveat";
import { Badge, Notice, VERDICT_TONES, VerdictBadge } from "../../_components/status";
import { PartView } from "./part-view";

interface Props {
  item: Item;
  /** Left out where today's catalog no longer matters. */
  recheck?: LineRecheck;
  replacesNutCode?: string | null;
  display: Display;
  forStaff?: boolean;
}

/** The rest are in the line's report. Doubts and retirement have notices of their own. */
function bearsOnOrder({ code, severity }: WarningRow): boolean {
  if (code === "doubtfulFigure" || code === "retiredNut") return false;
  return severity === "caution" || code === "shortSpan" || code === "gradeToConfirm";
}

function CatalogNotices({ item: { sheet, part }, recheck, display: { locale }, forStaff }: Props): ReactNode {
  if (!recheck) return null;
  const t = quoteTexts[locale];
  const { retired, replacementCode, newCode, doubt } = recheck;
  const propose = sheet?.report ? t.replacement : t.uncheckedReplacement;
  return (
    <>
      {newCode && <p className="font-medium">{t.renamed(newCode)}</p>}
      {retired && (
        <Notice tone="warn" title={part ? partTexts[locale].retired : t.retired}>
          {replacementCode ? propose(replacementCode) : t.noReplacement}
        </Notice>
      )}
      {forStaff && doubt && (
        <Notice tone="warn" title={t.doubt}>
          {doubt[locale]}
        </Notice>
      )}
    </>
  );
}

/** What a line orders, and all that a buyer or seller must know before agreeing to it. */
export function LineSummary(props: Props): ReactNode {
  const { item, replacesNutCode, display } = props;
  const { sheet, part } = item;
  const report = sheet?.report;
  const { locale } = display;
  const t = quoteTexts[locale];
  const warnings = warningRows(sheet?.warnings ?? [], display).filter(bearsOnOrder);
  return (
    <>
      <p className="row gap-x-3">
        <span className="font-semibold">{codeOf(item)}</span>
        {report ? <VerdictBadge verdict={report.verdict} locale={locale} /> : <Badge tone="warn">{t.notChecked}</Badge>}
        {replacesNutCode && <span className="font-medium">{t.replaces(replacesNutCode)}</span>}
        <span className="help">{t.catalogVersion((sheet ?? part).catalogVersion)}</span>
      </p>
      <p className="text-muted">{itemDescription(item, locale)}</p>
      <OrderCode code={sheet?.orderCode} locale={locale} />
      {report && report.verdict !== "pass" && (
        <Notice tone={VERDICT_TONES[report.verdict]} title={verdictSummary(report, display).title}>
          {report.checks.map(
            (check) =>
              check.status !== "pass" && (
                <p key={check.id}>{describeShortfall(check, display, sheet.report?.methodVersion)}</p>
              ),
          )}
        </Notice>
      )}
      <CaveatNotice caveat={props.recheck?.caveat} display={display} />
      <CatalogNotices {...props} />
      {warnings.length > 0 && (
        <Notice tone="warn">
          <div className="stack gap-1.5">
            {warnings.map(({ code, text }) => (
              <p key={code}>{text}</p>
            ))}
          </div>
        </Notice>
      )}
      <details className="fold">
        <summary>{part ? partTexts[locale].drawing : t.parts}</summary>
        {part ? (
          <PartView part={part} display={display} />
        ) : (
          <ol className="flex flex-col gap-1">
            {partsList(sheet, locale).map(({ position, quantity, description }) => (
              <li key={position} className="flex gap-2">
                <span className="whitespace-nowrap text-muted">{quantity} ×</span>
                {description}
              </li>
            ))}
          </ol>
        )}
      </details>
    </>
  );
}
