import type { ReactNode } from "react";
import { failsACheck } from "@/lib/quote/document";
import { quoteTexts } from "@/lib/quote/texts";
import { Checkbox, Submit } from "../../../_components/form/controls";
import { Form } from "../../../_components/form/form";
import { Icon } from "../../../_components/icon";
import { PageHeader } from "../../../_components/page-header";
import { Notice } from "../../../_components/status";
import { getDisplay, load } from "../../../_lib/api";
import { type PageProps, titled } from "../../../_lib/page";
import { DocumentView } from "../../../quotes/_view/document-view";
import { issueAction } from "../actions";
import { editorTexts } from "../edit/texts";
import { loadOrLeave } from "../load-or-leave";

export const generateMetadata = titled((locale) => quoteTexts[locale].preview);

export default async function PreviewPage(props: PageProps<{ id: string }>): Promise<ReactNode> {
  const [{ id }, display] = await Promise.all([props.params, getDisplay()]);
  const path = `/desk/${encodeURIComponent(id)}`;
  const { document, standings, stamp, unprintable } = await loadOrLeave((api) => api.quote.preview({ id }), path);
  const [{ customerAddress }, { sendsMail }] = await load((api) =>
    Promise.all([api.quote.desk({ id }), api.seller.brand()]),
  );
  const t = editorTexts[display.locale];
  return (
    <>
      <PageHeader
        title={t.previewTitle(document.revision)}
        lead={`${quoteTexts[display.locale].quote(document.number)}. ${t.previewLead}`}
        back={{ href: `${path}/edit`, label: t.backToEditor }}
      >
        <a className="button" href={`${path}/preview/pdf`} target="_blank">
          <Icon name="download" />
          {t.previewPdf}
        </a>
      </PageHeader>
      {unprintable && (
        <Notice tone="warn" title={t.unprintable}>
          <p className="user-text">{t.unprintableHelp([...unprintable].join(" "))}</p>
        </Notice>
      )}
      <div className="grid items-start gap-4 lg:grid-cols-[minmax(0,1fr)_25rem]">
        <DocumentView document={document} rechecks={standings} display={display} forStaff />
        <Form action={issueAction} hidden={{ id, stamp }} className="card stack lg:sticky lg:top-4">
          <p className="wrap-anywhere">
            {sendsMail && customerAddress ? t.issueHelp(customerAddress) : t.issueWithoutMail}
          </p>
          {document.lines.some(failsACheck) && (
            <Checkbox name="confirmFailing" label={t.confirmFailing} help={t.confirmFailingHelp} />
          )}
          <Submit className="button primary">{t.issue(document.revision)}</Submit>
        </Form>
      </div>
    </>
  );
}
