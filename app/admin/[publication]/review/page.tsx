import type { ReactNode } from "react";
import { Submit, TextArea } from "../../../_components/form/controls";
import { Form } from "../../../_components/form/form";
import { EmptyState } from "../../../_components/list";
import { PageHeader } from "../../../_components/page-header";
import { getDisplay, load } from "../../../_lib/api";
import { listInputOf, queryOf, titled } from "../../../_lib/page";
import { discardAction, publishAction, undoAction } from "../actions";
import { Changes } from "../changes";
import { Impact } from "../impact";
import { FormProgress } from "../progress";
import { publicationOfPage, type PublicationPageProps } from "../publication";
import { PublicationTabs } from "../publication-tabs";
import { publicationTexts } from "../texts";
import { Findings } from "./findings";

export const generateMetadata = titled((locale) => publicationTexts[locale].review);

export default async function ReviewPage(props: PublicationPageProps): Promise<ReactNode> {
  const [publication, query, display] = await Promise.all([publicationOfPage(props), queryOf(props), getDisplay()]);
  const { locale } = display;
  const t = publicationTexts[locale];
  const { publishedVersion, revision, changes, errors, warnings } = await load((api) =>
    api.draft.review({ book: publication, ...listInputOf(query) }),
  );
  const path = `/admin/${publication}/review`;
  const isEmpty = Object.values(changes.counts).every((count) => count === 0);

  return (
    <>
      <PageHeader title={t.title[publication]} lead={`${t.inForce(publishedVersion)} ${t.reviewLead}`} />
      <PublicationTabs publication={publication} current="review" locale={locale} />
      {isEmpty ? (
        <EmptyState title={t.emptyDraft.title}>{t.emptyDraft.text}</EmptyState>
      ) : (
        <div className="grid items-start gap-5 lg:grid-cols-[minmax(0,1fr)_22rem]">
          <div className="stack gap-5">
            <Findings kind="errors" findings={errors} locale={locale} />
            <Findings kind="warnings" findings={warnings} locale={locale} />
            {publication === "catalog" && errors.total === 0 && <Impact path={path} query={query} locale={locale} />}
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
            <Form action={publishAction} hidden={{ publication, revision }} className="card stack">
              <h2>{t.publishTitle}</h2>
              <TextArea name="note" label={t.note} help={t.noteHelp} maxLength={500} required />
              <p className="help">{errors.total > 0 ? t.mendFirst : t.publishEffect[publication]}</p>
              <Submit disabled={errors.total > 0}>{t.publish(publishedVersion + 1)}</Submit>
              <FormProgress locale={locale} />
            </Form>
            <details className="card fold">
              <summary>{t.discardTitle}</summary>
              <Form action={discardAction} hidden={{ publication, revision }}>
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
