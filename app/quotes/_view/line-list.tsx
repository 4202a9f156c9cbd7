import type { ReactNode } from "react";
import { optionsOf, takenPositions } from "@/lib/quote/alternatives";
import { formatCents } from "@/lib/quantities/money";
import { formatNumber } from "@/lib/quantities/numbers";
import type { Display } from "@/lib/quantities/units";
import type { QuoteDocument, QuoteLine } from "@/lib/quote/document";
import type { LineRecheck } from "@/lib/quote/recheck";
import { quoteTexts } from "@/lib/quote/texts";
import { alternativeNote, fiscalNote, formatPercent } from "@/lib/quote/total-rows";
import type { Totals } from "@/lib/quote/totals";
import { Link } from "../../_components/link";
import { Badge, Notice } from "../../_components/status";
import { LineSummary } from "./line-summary";

type Figures = Pick<QuoteLine, "quantity" | "unitPriceCents" | "totalCents"> &
  Partial<Pick<QuoteLine, "leadTimeDays" | "discountPercent">>;

function Amounts({ line, display: { locale } }: { line: Figures; display: Display }): ReactNode {
  const t = quoteTexts[locale];
  const price = (cents: number | null): string => (cents === null ? t.onRequest : formatCents(cents, locale));
  const cells = [
    [t.quantity, formatNumber(line.quantity, locale)],
    typeof line.leadTimeDays === "number" ? [t.leadTime, t.days(line.leadTimeDays)] : null,
    [t.unitPrice, price(line.unitPriceCents)],
    line.discountPercent ? [t.discount, formatPercent(line.discountPercent, locale)] : null,
    line.totalCents === null ? null : [t.total, price(line.totalCents)],
  ].filter((cell) => cell !== null);
  return (
    <dl className="grid grid-cols-2 gap-x-3 gap-y-2 rounded-md bg-page px-3 py-2 sm:flex sm:flex-wrap sm:gap-x-8">
      {cells.map(([label, value]) => (
        <div key={label} className="last:col-start-2 last:ml-auto last:text-right max-sm:even:text-right">
          <dt className="help">{label}</dt>
          <dd className="font-semibold">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export interface LineListProps {
  document: QuoteDocument;
  rechecks: LineRecheck[];
  /** On the revision that was accepted. Its totals are null where they are the revision's own. */
  accepted?: { chosenLines: number[]; totals: Totals | null };
  display: Display;
  /** The address of a line's own page, by its position from 1. */
  lineHref?: (position: number) => string;
  forStaff: boolean;
}

/** Where a line is one of several options: what it may replace, or once accepted, whether it was taken. */
function OptionNote({
  document,
  accepted,
  display: { locale },
  position,
}: LineListProps & { position: number }): ReactNode {
  const t = quoteTexts[locale];
  if (!optionsOf(document.lines).flat().includes(position)) return null;
  if (!accepted) {
    const note = alternativeNote(document, position, locale);
    return note && <Notice tone="info">{note}</Notice>;
  }
  const isTaken = takenPositions(document.lines, accepted.chosenLines).includes(position);
  return (
    <p>
      <Badge tone={isTaken ? "pass" : "neutral"}>{isTaken ? t.taken : t.notTaken}</Badge>
    </p>
  );
}

export function LineList(props: LineListProps): ReactNode {
  const { document, rechecks, display, lineHref, forStaff } = props;
  const t = quoteTexts[display.locale];
  const item = "stack gap-2.5 py-4 first:pt-0 last:pb-0";
  return (
    <ol className="divide-y divide-line">
      {document.lines.map((line, index) => (
        <li key={index} className={item}>
          <h3 className="user-text">
            {index + 1}. {line.name}
          </h3>
          <OptionNote {...props} position={index + 1} />
          <LineSummary
            item={line}
            replacesNutCode={line.replacesNutCode}
            recheck={rechecks[index]}
            display={display}
            forStaff={forStaff}
          />
          {lineHref && line.sheet && (
            <Link href={lineHref(index + 1)} className="self-start print:hidden">
              {forStaff ? t.reportAndShare : t.report}
              <span className="sr-only">: {t.line(index + 1)}</span>
            </Link>
          )}
          <Amounts line={line} display={display} />
          <p className="help empty:hidden">{fiscalNote(document, line, display.locale)}</p>
        </li>
      ))}
      {document.freeLines.map((line, index) => (
        <li key={index} className={item}>
          <h3 className="user-text">
            {document.lines.length + index + 1}. {line.description}
          </h3>
          <Amounts line={line} display={display} />
        </li>
      ))}
    </ol>
  );
}
