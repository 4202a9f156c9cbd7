import type { ReactNode } from "react";
import { workshopTexts } from "@/lib/texts/workshop";
import { Submit, TextArea } from "../../../_components/form/controls";
import { Form } from "../../../_components/form/form";
import { EmptyState } from "../../../_components/list";
import { PageHeader } from "../../../_components/page-header";
import { getDisplay, load } from "../../../_lib/api";
import { listInputOf, queryOf, titled } from "../../../_lib/page";
import { discardAction, publishAction, undoAction } from "../actions";
import { bookOfPage, type BookPageProps } from "../book";
import { BookTabs } from "../book-tabs";
import { Changes } from "../changes";
import { Impact } from "../impact";
import { Findings } from "./findings";

export const generateMetadata = titled((locale) => workshopTexts[locale].review);

export default async function ReviewPage(props: BookPageProps): Promise<ReactNode> {
  const [book, query, display] = await Promise.all([bookOfPage(props), queryOf(props), getDisplay()]);
  const { locale } = display;
  const t = workshopTexts[locale];
  const { publishedVersion, revision, changes, errors, warnings } = await load((api) =>
    api.draft.review({ book, ...listInputOf(query) }),
  );
  const path = `/admin/${book}/review`;
  const isEmpty = Object.values(changes.counts).every((count) => count === 0);

  return (
    <>
      <PageHeader title={t.title[book]} lead={`${t.inForce(publishedVersion)} ${t.reviewLead}`} />
      <BookTabs book={book} current="review" locale={locale} />
      {isEmpty ? (
        <EmptyState title={t.emptyDraft.title}>{t.emptyDraft.text}</EmptyState>
      ) : (
        <div className="grid items-start gap-5 lg:grid-cols-[minmax(0,1fr)_22rem]">
          <div className="stack gap-5">
            <Findings kind="errors" findings={errors} locale={locale} />
            <Findings kind="warnings" findings={warnings} locale={locale} />
            {book === "catalog" && errors.total === 0 && <Impact path={path} query={query} locale={locale} />}
            <Changes
              changes={changes}
              path={path}
              query={query}
              display={display}
              action={({ table, key, name }) => (
                <Form action={undoAction} hidden={{ table, key, revision }}>
                  <Submit className="button small self-end" aria-label={`${t.undo}: ${name}`}>
                    {t.undo}
                  </Submit>
                </Form>
              )}
            />
          </div>
          <div className="stack">
            <Form action={publishAction} hidden={{ book, revision }} className="card stack">
              <h2>{t.publishTitle}</h2>
              <TextArea name="note" label={t.note} help={t.noteHelp} maxLength={500} required />
              <p className="help">{errors.total > 0 ? t.mendFirst : t.publishEffect[book]}</p>
              <Submit disabled={errors.total > 0}>{t.publish(publishedVersion + 1)}</Submit>
            </Form>
            <details className="card fold">
              <summary>{t.discardTitle}</summary>
              <Form action={discardAction} hidden={{ book, revision }}>
                <p>{t.discardEffect}</p>
                <Submit className="button danger self-start">{t.discard}</Submit>
              </Form>
            </details>
          </div>
        </div>
      )}
    </>
  );
}
