import type { ReactNode } from "react";
import { deskTexts } from "@/lib/quote/desk.texts";
import { quoteTexts } from "@/lib/quote/texts";
import { Select, Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { Link } from "../../_components/link";
import { getDisplay, load } from "../../_lib/api";
import { type PageProps, queryOf, titled } from "../../_lib/page";
import { messageAction, withdrawAction } from "../../quotes/[id]/actions";
import { ApprovalLink } from "../../quotes/_view/approval-link";
import { Attachments } from "../../quotes/_view/attachments";
import { QuotePage } from "../../quotes/_view/quote-page";
import { revisionOf } from "../../quotes/_view/revision-param";
import { TextForm } from "../../quotes/_view/text-form";
import { Timeline } from "../../quotes/_view/timeline";
import { assignAction, noteAction } from "./actions";

export const generateMetadata = titled((locale) => deskTexts[locale].title);

export default async function DeskQuotePage(props: PageProps<{ id: string }>): Promise<ReactNode> {
  const [{ id }, query, display] = await Promise.all([props.params, queryOf(props), getDisplay()]);
  const [quote, staff] = await load((api) =>
    Promise.all([api.quote.desk({ id, revision: revisionOf(query) }), api.quote.assignees()]),
  );
  const { locale } = display;
  const t = deskTexts[locale];
  const { send, internal, reason } = quoteTexts[locale];
  const edit = quote.moves.includes("issue") && (
    <Link href={`/desk/${id}/edit`} className="button primary">
      {quote.hasDraft ? t.continueDraft : quote.revision === 0 ? t.price : t.revise}
    </Link>
  );
  return (
    <QuotePage quote={quote} display={display} list={{ href: "/desk", label: t.title }} action={edit}>
      {quote.document.revision === quote.revision && <ApprovalLink quote={quote} forStaff locale={locale} />}
      <div className="card stack print:hidden">
        <Form action={assignAction} hidden={{ id }} className="stack gap-2">
          <Select
            key={quote.assigneeId}
            name="assigneeId"
            label={t.assignee}
            help={t.assigneeHelp}
            options={[
              { value: "", label: t.nobody },
              ...staff.map((person) => ({ value: person.id, label: person.name })),
            ]}
            defaultValue={quote.assigneeId ?? ""}
          />
          <Submit className="button self-start">{t.assign}</Submit>
        </Form>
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
            <TextForm action={messageAction} quote={quote} label={t.message} help={t.messageHelp} button={send} />
            <div className="rounded-md bg-warn-soft p-3">
              <TextForm action={noteAction} quote={quote} label={internal} help={t.noteHelp} button={t.addNote} />
            </div>
          </>
        )}
      </Timeline>
    </QuotePage>
  );
}
