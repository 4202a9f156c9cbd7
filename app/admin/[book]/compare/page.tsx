import type { ReactNode } from "react";
import { historyTexts } from "@/lib/texts/history";
import { workshopTexts } from "@/lib/texts/workshop";
import { Submit, TextArea } from "../../../_components/form/controls";
import { Form } from "../../../_components/form/form";
import { EmptyState } from "../../../_components/list";
import { PageHeader } from "../../../_components/page-header";
import { getDisplay, load } from "../../../_lib/api";
import { listInputOf, queryOf, titled } from "../../../_lib/page";
import { rollBackAction } from "../actions";
import { bookOfPage, type BookPageProps, versionsOf } from "../book";
import { BookTabs } from "../book-tabs";
import { Changes } from "../changes";
import { Impact } from "../impact";
import { CompareForm } from "./compare-form";

export const generateMetadata = titled((locale) => historyTexts[locale].compare);

/** From the current version to an older one, the comparison is the review of a rollback, and offers it. */
export default async function ComparePage(props: BookPageProps): Promise<ReactNode> {
  const [book, query, display] = await Promise.all([bookOfPage(props), queryOf(props), getDisplay()]);
  const { locale } = display;
  const t = historyTexts[locale];
  const to = Number(query.get("to"));
  const { currentVersion } = await load((api) => versionsOf(api, book).history({}));
  const from = Number(query.get("from") ?? currentVersion);
  const changes = await load((api) => versionsOf(api, book).compare({ from, to, ...listInputOf(query) }));
  const path = `/admin/${book}/compare`;
  const isRollback = from === currentVersion;

  return (
    <>
      <PageHeader title={workshopTexts[locale].title[book]} lead={t.comparing(from, to)} />
      <BookTabs book={book} current="history" locale={locale} />
      <CompareForm book={book} from={from} to={to} last={currentVersion} locale={locale} />
      {Object.values(changes.counts).every((count) => count === 0) ? (
        <EmptyState title={t.same} />
      ) : (
        <div className={`grid items-start gap-5 ${isRollback ? "lg:grid-cols-[minmax(0,1fr)_22rem]" : ""}`}>
          <div className="stack gap-5">
            {isRollback && book === "catalog" && <Impact version={to} path={path} query={query} locale={locale} />}
            <Changes changes={changes} path={path} query={query} display={display} />
          </div>
          {isRollback && (
            <Form action={rollBackAction} hidden={{ book, version: to, currentVersion }} className="card stack">
              <h2>{t.rollBackTo(to)}</h2>
              <TextArea
                name="note"
                label={workshopTexts[locale].note}
                help={t.rollBackNoteHelp}
                maxLength={500}
                required
              />
              <p className="help">{t.rollBackEffect[book]}</p>
              <Submit>{t.rollBack(to, currentVersion + 1)}</Submit>
            </Form>
          )}
        </div>
      )}
    </>
  );
}
