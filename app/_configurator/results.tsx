import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { type Fields, fieldsToParams, FILTER_FIELDS, linkTo, LIST_FIELDS, without } from "@/lib/link/fields";
import { type Display, formatQuantity } from "@/lib/quantities/units";
import { warningRows } from "@/lib/report/warnings";
import { Link } from "../_components/link";
import { EmptyState, Pager } from "../_components/list";
import { Notice } from "../_components/status";
import { AnswerCard } from "./answer";
import { answerTexts } from "./answer.texts";
import { candidateRow, figureHeadings } from "./candidate-rows";
import { CandidateTable } from "./candidate-table";
import { COMPARE_FORM } from "./compare-form";
import type { Listing } from "./listing";
import { configuratorTexts } from "./texts";

interface ListingProps {
  listing: Listing;
  fields: Fields;
  /** Of the axis, for links to reports. */
  query: string;
  display: Display;
}

/** The outcome in a few words. */
export function outcomeOf({ answer, passing, total }: Listing, locale: Locale): string {
  const t = answerTexts[locale];
  if (answer?.verdict === "pass") return `${t.recommended}: ${answer.nut.code}`;
  return answer?.verdict === "unverified" ? t.oneAnswerAway : configuratorTexts[locale].passCount(passing, total);
}

export function Summary({ listing, fields, query, display }: ListingProps): ReactNode {
  const t = configuratorTexts[display.locale];
  const { answer, passing, total } = listing;
  const force = formatQuantity(listing.maxForceN, "force", display);
  return (
    <>
      <div className="flex flex-wrap items-baseline justify-between gap-x-4" aria-live="polite">
        <h2 className="text-lg">{answer?.verdict === "unverified" ? t.noneYet : t.passCount(passing, total)}</h2>
        <p className="text-muted">
          {t.summary(force, formatQuantity(listing.minLeadMm, "mm", display), listing.catalogVersion)}
        </p>
      </div>
      {answer && (
        <div id="answer" className="transition-opacity group-aria-busy/axis:opacity-50">
          <AnswerCard {...{ answer, fields, query, display }} />
        </div>
      )}
      {listing.warnings.length > 0 && (
        <Notice tone="warn">
          {warningRows(listing.warnings, display).map(({ text }) => (
            <p key={text}>{text}</p>
          ))}
        </Notice>
      )}
    </>
  );
}

export function Results({ listing, fields, query, display }: ListingProps): ReactNode {
  const t = configuratorTexts[display.locale];
  const { total, passing, showsRejected, candidates } = listing;
  if (total === 0) {
    return (
      <EmptyState title={t.noMatch}>
        <Link href={linkTo("/", without(fields, FILTER_FIELDS))}>{t.clearFilters}</Link>
      </EmptyState>
    );
  }
  const view = (show: string, label: string, current: boolean): ReactNode => (
    <Link href={linkTo("/", { ...fields, show, page: "" })} scroll={false} aria-current={current || undefined}>
      {label}
    </Link>
  );
  return (
    <div className="stack gap-3 transition-opacity group-aria-busy/axis:opacity-50">
      <div className="-mb-1 flex flex-wrap items-center justify-between gap-x-4">
        <nav aria-label={t.views} className="tabs">
          {passing > 0 && view("", t.passing(passing), !showsRejected)}
          {view("rejected", t.rejected(total - passing), showsRejected)}
        </nav>
        <p className="help">{t.order}</p>
      </div>
      {candidates.length > 0 ? (
        <CandidateTable
          rows={candidates.map((candidate) => candidateRow(candidate, listing.recommended, display))}
          query={query}
          form={COMPARE_FORM}
          headings={{ ...t.columns, figures: figureHeadings(display.locale) }}
        />
      ) : (
        <EmptyState title={t.emptyPage} />
      )}
      <div className="row justify-between print:hidden">
        <button form={COMPARE_FORM} className="button">
          {t.compare}
        </button>
        <Pager
          path="/"
          query={fieldsToParams(fields)}
          locale={display.locale}
          page={listing.page}
          hasMore={listing.hasMore}
        />
        <Link href={linkTo("/own-nut", without(fields, LIST_FIELDS))}>{t.ownNut}</Link>
      </div>
    </div>
  );
}
