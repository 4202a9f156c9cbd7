import type { ReactNode } from "react";
import { Submit, TextArea } from "../../../_components/form/controls";
import { Form } from "../../../_components/form/form";
import { EmptyState } from "../../../_components/list";
import { PageHeader } from "../../../_components/page-header";
import { getDisplay, load } from "../../../_lib/api";
import { listInputOf, queryOf, titled } from "../../../_lib/page";
import { rollBackAction } from "../actions";
import { Changes } from "../changes";
import { historyTexts } from "../history/texts";
import { Impact } from "../impact";
import { publicationOfPage, type PublicationPageProps, versionsOf } from "../publication";
import { PublicationTabs } from "../publication-tabs";
import { publicationTexts } from "../texts";
import { CompareForm } from "./compare-form";

export const generateMetadata = titled((locale) => historyTexts[locale].compare);

/** From the current version to an older one, the comparison is the review of a rollback, and offers it. */
export default async function ComparePage(props: PublicationPageProps): Promise<ReactNode> {
  const [publication, query, display] = await Promise.all([publicationOfPage(props), queryOf(props), getDisplay()]);
  const { locale } = display;
  const t = historyTexts[locale];
  const to = Number(query.get("to"));
  const { currentVersion } = await load((api) => versionsOf(api, publication).history({}));
  const from = Number(query.get("from") ?? currentVersion);
  const changes = await load((api) => versionsOf(api, publication).compare({ from, to, ...listInputOf(query) }));
  const path = `/admin/${publication}/compare`;
  const isRollback = from === currentVersion;

  return (
    <>
      <PageHeader title={publicationTexts[locale].title[publication]} lead={t.comparing(from, to)} />
      <PublicationTabs publication={publication} current="history" locale={locale} />
      <CompareForm publication={publication} from={from} to={to} last={currentVersion} locale={locale} />
      {Object.values(changes.counts).every((count) => count === 0) ? (
        <EmptyState title={t.same} />
      ) : (
        <div className={`grid items-start gap-5 ${isRollback ? "lg:grid-cols-[minmax(0,1fr)_22rem]" : ""}`}>
          <div className="stack gap-5">
            {isRollback && publication === "catalog" && (
              <Impact version={to} path={path} query={query} locale={locale} />
            )}
            <Changes changes={changes} path={path} query={query} display={display} />
          </div>
          {isRollback && (
            <Form action={rollBackAction} hidden={{ publication, version: to, currentVersion }} className="card stack">
              <h2>{t.rollBackTo(to)}</h2>
              <TextArea
                name="note"
                label={publicationTexts[locale].note}
                help={t.rollBackNoteHelp}
                maxLength={500}
                required
              />
              <p className="help">{t.rollBackEffect[publication]}</p>
              <Submit>{t.rollBack(to, currentVersion + 1)}</Submit>
            </Form>
          )}
        </div>
      )}
    </>
  );
}
