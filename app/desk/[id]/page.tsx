import type { ReactNode } from "react";
import { productionTexts } from "@/lib/drawing/production.texts";
import type { Locale } from "@/lib/i18n";
import { deskTexts } from "@/lib/quote/desk.texts";
import { quoteTexts } from "@/lib/quote/texts";
import type { DeskView } from "@/server/quotes/get";
import { Field, Select, Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { Icon } from "../../_components/icon";
import { Link } from "../../_components/link";
import { Notice } from "../../_components/status";
import { getDisplay, load } from "../../_lib/api";
import { type PageProps, queryOf, titled } from "../../_lib/page";
import { messageAction, withdrawAction } from "../../quotes/[id]/actions";
import { ApprovalLink, WhatsAppLink } from "../../quotes/_view/approval-link";
import { Attachments } from "../../quotes/_view/attachments";
import { QuotePage } from "../../quotes/_view/quote-page";
import { revisionOf } from "../../quotes/_view/revision-param";
import { TextForm } from "../../quotes/_view/text-form";
import { Timeline } from "../../quotes/_view/timeline";
import { ContactField } from "../_pickers/contact-field";
import { assignAction, duplicateAction, noteAction, readdressAction } from "./actions";
import { NextStep } from "./next-step";
import { closingTexts } from "./texts";

export const generateMetadata = titled((locale) => deskTexts[locale].title);

/** Says what became of the issue mail, and never that one was sent when none was. */
function Delivery({ quote, sendsMail, locale }: { quote: DeskView; sendsMail: boolean; locale: Locale }): ReactNode {
  const t = closingTexts[locale];
  const { customerAddress: address } = quote;
  return (
    <div className="flex flex-wrap items-center gap-3 print:hidden">
      <div className="grow basis-80">
        {address && sendsMail ? (
          <p className="text-muted wrap-anywhere">{t.mailGoesTo(address)}</p>
        ) : (
          <Notice tone="warn" title={t.notMailed}>
            {address ? t.noServer : t.noAddress}
          </Notice>
        )}
      </div>
      <WhatsAppLink quote={quote} forStaff locale={locale} />
    </div>
  );
}

export default async function DeskQuotePage(props: PageProps<{ id: string }>): Promise<ReactNode> {
  const [{ id }, query, display] = await Promise.all([props.params, queryOf(props), getDisplay()]);
  // Marked first, so that an answer arriving in between is shown or stays unread.
  await load((api) => api.desk.markRead({ id }));
  const [quote, staff, { sendsMail }] = await load((api) =>
    Promise.all([api.quote.desk({ id, revision: revisionOf(query) }), api.quote.assignees(), api.seller.brand()]),
  );
  const isLatest = quote.document.revision === quote.revision;
  const { locale } = display;
  const t = deskTexts[locale];
  const { send, internal, reason } = quoteTexts[locale];
  const closing = closingTexts[locale];
  const actions = (
    <>
      {quote.recordId && (
        <Link href={`/desk/customers/${quote.recordId}`} className="button">
          {closing.customerPage}
        </Link>
      )}
      {quote.hasCustomer && (
        <Form action={duplicateAction} hidden={{ id }}>
          <Submit className="button">{closing.duplicate}</Submit>
        </Form>
      )}
      {quote.status === "accepted" && (
        <a href={`/desk/${id}/production`} className="button primary" target="_blank">
          <Icon name="download" />
          {productionTexts[locale].title}
        </a>
      )}
      {quote.moves.includes("issue") && (
        <Link href={`/desk/${id}/edit`} className="button primary">
          {quote.hasDraft ? t.continueDraft : quote.revision === 0 ? t.price : t.revise}
        </Link>
      )}
    </>
  );
  const delivery = quote.status === "issued" && <Delivery quote={quote} sendsMail={sendsMail} locale={locale} />;
  const messageHelp = sendsMail && quote.customerAddress ? t.messageHelp : closing.messageWithoutMail;
  return (
    <QuotePage
      quote={quote}
      display={display}
      list={{ href: "/desk", label: t.title }}
      action={actions}
      notice={delivery}
    >
      {isLatest && <ApprovalLink quote={quote} forStaff locale={locale} />}
      {isLatest && quote.hasCustomer && <NextStep quote={quote} locale={locale} />}
      <div className="card stack gap-3 print:hidden">
        <Form action={assignAction} hidden={{ id }} className="stack gap-2">
          <Select
            key={quote.assigneeId}
            name="assigneeId"
            label={t.assignee}
            help={sendsMail ? t.assigneeHelp : closing.assigneeWithoutMail}
            options={[
              { value: "", label: t.nobody },
              ...staff.map((person) => ({ value: person.id, label: person.name })),
            ]}
            defaultValue={quote.assigneeId ?? ""}
          />
          <Submit className="button self-start">{t.assign}</Submit>
        </Form>
        <details className="fold">
          <summary>{closing.duplicateFor}</summary>
          <Form action={duplicateAction} hidden={{ id }} className="stack gap-2">
            <ContactField />
            <p className="help">{closing.duplicateHelp}</p>
            <Submit className="button self-start">{closing.duplicateFor}</Submit>
          </Form>
        </details>
        {quote.canBeReaddressed && (
          <details className="fold">
            <summary>{closing.readdress}</summary>
            <Form action={readdressAction} hidden={{ id }} className="stack gap-2">
              <Field
                name="email"
                inputMode="email"
                label={closing.address}
                help={closing.readdressHelp}
                defaultValue={quote.customerAddress ?? ""}
              />
              <Submit className="button self-start">{closing.readdress}</Submit>
            </Form>
          </details>
        )}
        {quote.moves.includes("withdraw") && (
          <TextForm
            action={withdrawAction}
            quote={quote}
            fold={t.withdraw}
            label={reason}
            help={t.withdrawHelp}
            button={t.withdraw}
            danger
          />
        )}
      </div>
      <Attachments quote={quote} forStaff locale={locale} />
      <Timeline events={quote.timeline} locale={locale}>
        {quote.hasCustomer && (
          <>
            <TextForm action={messageAction} quote={quote} label={t.message} help={messageHelp} button={send} />
            <div className="rounded-md bg-warn-soft p-3">
              <TextForm action={noteAction} quote={quote} label={internal} help={t.noteHelp} button={t.addNote} />
            </div>
          </>
        )}
      </Timeline>
    </QuotePage>
  );
}
