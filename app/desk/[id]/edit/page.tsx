import type { ReactNode } from "react";
import { quoteTexts } from "@/lib/quote/texts";
import { totalsSoFar } from "@/lib/quote/totals";
import { Field, Submit } from "../../../_components/form/controls";
import { Form } from "../../../_components/form/form";
import { PageHeader } from "../../../_components/page-header";
import { Notice } from "../../../_components/status";
import { getDisplay, load } from "../../../_lib/api";
import { type PageProps, titled } from "../../../_lib/page";
import { ContactFields, LanguageField } from "../../../quotes/_request/contact-fields";
import { ItemFields } from "../../_pickers/item-fields";
import { discardDraftAction } from "../actions";
import { loadOrLeave } from "../load-or-leave";
import { saveDraftAction } from "./actions";
import { ComparisonTable } from "./comparison";
import { FreeLineFields } from "./free-line-fields";
import { LineFields } from "./line-fields";
import { LiveTotals } from "./live-totals";
import { TermsFields } from "./terms-fields";
import { editorTexts } from "./texts";
import { UnsavedGuard } from "./unsaved-guard";

export const generateMetadata = titled((locale) => editorTexts[locale].editor);

export default async function EditorPage(props: PageProps<{ id: string }>): Promise<ReactNode> {
  const [{ id }, display] = await Promise.all([props.params, getDisplay()]);
  const path = `/desk/${encodeURIComponent(id)}`;
  const [editor, { timeline, recordId }, comparison] = await loadOrLeave(
    (api) => Promise.all([api.quote.editor({ id }), api.quote.desk({ id }), api.quote.comparison({ id })]),
    path,
  );
  const said = timeline.findLast(({ side, kind, text }) => side === "customer" && kind !== "attach" && text !== "");
  const purchases = recordId ? (await load((api) => api.customer.get({ id: recordId }))).purchases : [];
  const { revision, stamp, lines } = editor;
  const tab = crypto.randomUUID();
  const { locale } = display;
  const t = editorTexts[locale];
  const words = quoteTexts[locale];
  return (
    <>
      <PageHeader
        title={t.title(revision + 1)}
        lead={t.lead}
        back={{ href: path, label: words.quote(editor.number) }}
      />
      {said && (
        <Notice tone="info" title={t.customerSaid}>
          <p className="user-text">{said.text}</p>
        </Notice>
      )}
      {comparison && <ComparisonTable comparison={comparison} locale={locale} />}
      <Form
        action={saveDraftAction}
        hidden={{ id }}
        basedOn={{ revision, stamp, tab }}
        className="stack *:[.notice]:sticky *:[.notice]:bottom-4 *:[.notice]:z-10"
      >
        <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,1fr)_22rem]">
          {/* Saving closes the gaps between rows, so the fields start anew from what was saved. */}
          <div key={stamp} className="stack">
            {lines.map((line, index) => (
              <LineFields
                key={index}
                line={line}
                index={index}
                editor={editor}
                purchases={purchases}
                display={display}
              />
            ))}
            <details className="card fold" data-saves>
              <summary>{t.addLine}</summary>
              <div className="stack">
                <ItemFields />
                <Field name="link" label={t.link} help={t.linkHelp} inputMode="url" autoComplete="off" />
                <Submit className="button self-start">{t.addAndSave}</Submit>
              </div>
            </details>
            <FreeLineFields lines={editor.freeLines} locale={locale} />
            <TermsFields terms={editor} locale={locale} />
            <details className="card fold">
              <summary>{words.customer}</summary>
              <div className="grid gap-4 sm:grid-cols-2">
                <ContactFields path="customer" contact={editor.customer} locale={locale} />
                <LanguageField chosen={editor.locale} locale={locale} />
              </div>
            </details>
          </div>
          <div className="card stack lg:sticky lg:top-4" data-saves>
            <UnsavedGuard key={stamp} id={editor.id} version={`${revision} ${stamp}`} />
            <LiveTotals saved={totalsSoFar(editor)} />
            <Submit className="button">{t.save}</Submit>
            <Submit className="button primary" name="then" value="review">
              {t.review}
            </Submit>
          </div>
        </div>
      </Form>
      {stamp && (
        <details className="fold">
          <summary>{t.discard}</summary>
          <Form action={discardDraftAction} hidden={{ id, stamp, tab }} className="stack gap-2">
            <p className="help">{t.discardHelp}</p>
            <Submit className="button danger self-start">{t.discard}</Submit>
          </Form>
        </details>
      )}
    </>
  );
}
