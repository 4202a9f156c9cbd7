import type { Metadata } from "next";
import type { ReactNode } from "react";
import type { Status } from "@/lib/quote/status";
import { quoteTexts } from "@/lib/quote/texts";
import { Field, Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { Icon } from "../../_components/icon";
import { PageHeader } from "../../_components/page-header";
import { Notice } from "../../_components/status";
import { getDisplay, load } from "../../_lib/api";
import type { PageProps } from "../../_lib/page";
import { AcceptanceFields } from "../../quotes/_view/acceptance-fields";
import { DocumentView } from "../../quotes/_view/document-view";
import { documentProps, StandingLine } from "../../quotes/_view/quote-page";
import { STATUS_TONES } from "../../quotes/_view/status-badge";
import { myQuoteTexts } from "../../quotes/texts";
import { acceptByLinkAction } from "./actions";
import { approvalTexts } from "./texts";

export async function generateMetadata(): Promise<Metadata> {
  return { title: approvalTexts[(await getDisplay()).locale].title, robots: { index: false, follow: false } };
}

export default async function ApprovalPage(props: PageProps<{ token: string }>): Promise<ReactNode> {
  const [{ token }, display] = await Promise.all([props.params, getDisplay()]);
  const quote = await load((api) => api.quote.getByLink({ token }));
  const { revision, status } = quote;
  const { locale } = display;
  const t = approvalTexts[locale];
  const words = quoteTexts[locale];
  const news: Partial<Record<Status, string>> = {
    issued: t.open,
    accepted: t.accepted,
    expired: t.expired,
    changesRequested: t.changing,
  };
  const isOpen = quote.moves.includes("accept");
  return (
    <>
      <PageHeader title={words.quote(quote.number)} lead={<StandingLine quote={quote} locale={locale} />}>
        <a className="button" href={`/approve/${token}/pdf`} target="_blank">
          <Icon name="download" />
          {words.pdf}
        </a>
      </PageHeader>
      <Notice tone={STATUS_TONES[status]} role="status">
        {news[status] ?? t.closed}{" "}
        {isOpen && (
          <a href="#answer" className="lg:hidden print:hidden">
            {t.approve}
          </a>
        )}
      </Notice>
      <div className={`grid items-start gap-4 ${isOpen ? "lg:grid-cols-[minmax(0,1fr)_25rem]" : ""}`}>
        <DocumentView {...documentProps(quote)} display={display} forStaff={false} />
        {isOpen && (
          <section id="answer" className="card stack lg:sticky lg:top-4 print:hidden">
            <h2>{t.approve}</h2>
            <Form key={revision} action={acceptByLinkAction} hidden={{ token, revision }}>
              <Field name="name" label={t.name} help={t.nameHelp} autoComplete="name" required />
              <AcceptanceFields document={quote.document} locale={locale} />
              <Submit className="button primary">{myQuoteTexts[locale].accept(revision)}</Submit>
            </Form>
          </section>
        )}
      </div>
    </>
  );
}
