import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { quoteTexts } from "@/lib/quote/texts";
import { Notice } from "../../_components/status";
import { getDisplay, load } from "../../_lib/api";
import { hrefWith } from "../../_lib/href";
import { type PageProps, queryOf, titled } from "../../_lib/page";
import { ApprovalLink } from "../_view/approval-link";
import { Attachments } from "../_view/attachments";
import { QuotePage } from "../_view/quote-page";
import { revisionOf } from "../_view/revision-param";
import { STATUS_TONES } from "../_view/status-badge";
import { TextForm } from "../_view/text-form";
import { Timeline } from "../_view/timeline";
import { myQuoteTexts } from "../texts";
import { messageAction } from "./actions";
import { Answers } from "./answers";

export const generateMetadata = titled((locale) => quoteTexts[locale].quotes);

export default async function CustomerQuotePage(props: PageProps<{ id: string }>): Promise<ReactNode> {
  const [{ id }, query, display] = await Promise.all([props.params, queryOf(props), getDisplay()]);
  const quote = await load((api) => api.quote.get({ id, revision: revisionOf(query) }));
  if (quote.side === "seller") redirect(hrefWith(`/desk/${quote.id}`, query));
  const { sendsMail } = await load((api) => api.seller.brand());
  const { locale } = display;
  const t = myQuoteTexts[locale];
  const { quotes, send } = quoteTexts[locale];
  const notice = (
    <Notice tone={STATUS_TONES[quote.status]} role="status">
      {quote.status === "requested" && !sendsMail ? t.requestedWithoutMail : t.next[quote.status]}{" "}
      {quote.moves.includes("requestChanges") && (
        <a href="#answer" className="lg:hidden print:hidden">
          {t.toAnswer}
        </a>
      )}
    </Notice>
  );
  return (
    <QuotePage quote={quote} display={display} list={{ href: "/quotes", label: quotes }} notice={notice}>
      {quote.document.revision === quote.revision && <Answers quote={quote} locale={locale} />}
      {quote.document.revision === quote.revision && <ApprovalLink quote={quote} locale={locale} />}
      <Attachments quote={quote} locale={locale} />
      <Timeline events={quote.timeline} locale={locale}>
        <TextForm
          action={messageAction}
          quote={quote}
          label={t.message}
          help={sendsMail ? t.messageHelp : t.messageWithoutMail}
          button={send}
        />
      </Timeline>
    </QuotePage>
  );
}
