import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { quoteTexts } from "@/lib/quote/texts";
import type { QuoteView } from "@/server/quotes/get";
import { Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { AcceptanceFields } from "../_view/acceptance-fields";
import { CauseField } from "../_view/cause-field";
import { TextForm } from "../_view/text-form";
import { myQuoteTexts } from "../texts";
import { acceptAction, declineAction, requestChangesAction, withdrawAction } from "./actions";

/** What the customer can do with the revision in force. */
export function Answers({ quote, locale }: { quote: QuoteView; locale: Locale }): ReactNode {
  const { id, revision, moves, status } = quote;
  const t = myQuoteTexts[locale];
  const { reason } = quoteTexts[locale];
  if (status === "requested") {
    return (
      <div className="card print:hidden">
        <TextForm
          action={withdrawAction}
          quote={quote}
          fold={t.withdraw}
          label={reason}
          help={t.withdrawHelp}
          button={t.withdraw}
          danger
        />
      </div>
    );
  }
  if (!moves.includes("decline")) return null;
  return (
    <section id="answer" className="card stack print:hidden">
      <h2>{t.answer}</h2>
      {moves.includes("accept") && (
        // A new revision starts a new form, so that no answer carries over to it.
        <Form key={revision} action={acceptAction} hidden={{ id, revision }} className="stack gap-3">
          <AcceptanceFields document={quote.document} locale={locale} />
          <Submit className="button primary">{t.accept(revision)}</Submit>
        </Form>
      )}
      {moves.includes("requestChanges") && (
        <TextForm
          action={requestChangesAction}
          quote={quote}
          fold={t.requestChanges}
          label={t.changes}
          help={t.changesHelp}
          button={t.sendChanges}
        />
      )}
      <TextForm
        action={declineAction}
        quote={quote}
        fold={t.decline}
        label={reason}
        help={t.declineHelp}
        button={t.sendDecline}
        danger
      >
        <CauseField locale={locale} />
      </TextForm>
    </section>
  );
}
