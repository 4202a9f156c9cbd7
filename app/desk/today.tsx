import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { formatDay } from "@/lib/i18n/dates";
import { deskTexts } from "@/lib/quote/desk.texts";
import type { Need } from "@/lib/quote/status";
import type { InboxQuote } from "@/server/quotes/list";
import { Submit } from "../_components/form/controls";
import { Form } from "../_components/form/form";
import { Link } from "../_components/link";
import { EmptyState, SearchForm } from "../_components/list";
import { load } from "../_lib/api";
import { QuoteTable } from "../quotes/_view/quote-table";
import { extendAction, followUpAction } from "./[id]/actions";
import { closingTexts } from "./[id]/texts";
import { ConcernedNotice } from "./concerned/notice";
import { DeskHeader } from "./desk-header";
import { extendedDay } from "./extension";

interface StepProps {
  need: Need;
  quote: InboxQuote;
  freshValidUntil: string;
  locale: Locale;
}

/** The one step that takes a quote off its list. */
function Step({ need, quote: { id, number, revision, validUntil }, freshValidUntil, locale }: StepProps): ReactNode {
  const t = closingTexts[locale];
  const which = <span className="sr-only">: {number}</span>;
  if (need === "followUp") {
    return (
      <Form action={followUpAction} hidden={{ id, done: "on" }}>
        <Submit className="button small self-end">
          {t.followedUp}
          {which}
        </Submit>
      </Form>
    );
  }
  if (need !== "expiring" || !validUntil) return null;
  const day = extendedDay(validUntil, freshValidUntil);
  return (
    <Form
      action={extendAction}
      hidden={{ id, revision, validUntil: day }}
      className="stack gap-1 *:[.notice]:whitespace-normal"
    >
      <Submit className="button small self-end">
        {t.extendTo(formatDay(day, locale))}
        {which}
      </Submit>
    </Form>
  );
}

export async function Today({ locale }: { locale: Locale }): Promise<ReactNode> {
  const [lists, fresh] = await load((api) => Promise.all([api.desk.today(), api.desk.terms()]));
  const t = deskTexts[locale];
  const filled = lists.filter(({ rows }) => rows.length > 0);
  return (
    <>
      <DeskHeader section="today" locale={locale} />
      <ConcernedNotice locale={locale} />
      <SearchForm query={new URLSearchParams()} locale={locale} label={t.search} />
      {filled.length === 0 ? (
        <EmptyState title={t.allDone}>{t.allDoneHelp}</EmptyState>
      ) : (
        <p className="text-muted">{t.todayLead}</p>
      )}
      {filled.map(({ need, rows, hasMore }) => (
        <section key={need} aria-label={t.needs[need]} className="stack gap-2">
          <div className="row gap-4">
            <h2>{t.needs[need]}</h2>
            {hasMore && (
              <Link href={`/desk?need=${need}`}>
                {t.seeAll}
                <span className="sr-only">: {t.needs[need]}</span>
              </Link>
            )}
          </div>
          <QuoteTable
            rows={rows}
            path="/desk"
            locale={locale}
            step={
              need === "expiring" || need === "followUp"
                ? (quote) => <Step need={need} quote={quote} freshValidUntil={fresh.validUntil} locale={locale} />
                : undefined
            }
          />
        </section>
      ))}
    </>
  );
}
