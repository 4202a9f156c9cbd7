import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { MAX_PURCHASE_ORDER_LENGTH } from "@/lib/quote/limits";
import { canBeExtended } from "@/lib/quote/status";
import { quoteTexts } from "@/lib/quote/texts";
import type { DeskView } from "@/server/quotes/get";
import { Field, Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { load } from "../../_lib/api";
import { AcceptanceFields } from "../../quotes/_view/acceptance-fields";
import { CauseField } from "../../quotes/_view/cause-field";
import { TextForm } from "../../quotes/_view/text-form";
import { extendedDay } from "../extension";
import { extendAction, followUpAction, lostAction, purchaseOrderAction, wonAction } from "./actions";
import { closingTexts } from "./texts";

/** A field with its button beside it, level with the input and not with its help. */
const BESIDE = "grid grid-cols-[minmax(0,1fr)_auto] items-start gap-2 *:[.notice]:col-span-2";

/** What sales can do with the revision in force: close it, extend it, or set a day to come back to it. */
export async function NextStep({ quote, locale }: { quote: DeskView; locale: Locale }): Promise<ReactNode> {
  const { id, revision, status, moves, validUntil, followUpOn } = quote;
  const t = closingTexts[locale];
  const words = quoteTexts[locale];
  const fresh = await load((api) => api.desk.terms());
  return (
    <section className="card stack gap-3 print:hidden">
      <h2>{t.next}</h2>
      {quote.lossCause && <p>{t.lostFor(words.causes[quote.lossCause])}</p>}
      {moves.includes("accept") && (
        <details className="fold">
          <summary>{t.won}</summary>
          <Form key={revision} action={wonAction} hidden={{ id, revision }} className="stack gap-3">
            <AcceptanceFields document={quote.document} locale={locale} />
            <Submit>{t.wonButton}</Submit>
          </Form>
        </details>
      )}
      {moves.includes("decline") && (
        <TextForm
          action={lostAction}
          quote={quote}
          fold={t.lost}
          label={words.reason}
          help={t.lostHelp}
          button={t.lostButton}
          danger
        >
          <CauseField forStaff locale={locale} />
        </TextForm>
      )}
      {status === "accepted" && (
        <Form action={purchaseOrderAction} hidden={{ id }} className="stack gap-2">
          <Field
            name="purchaseOrder"
            label={words.purchaseOrder}
            maxLength={MAX_PURCHASE_ORDER_LENGTH}
            defaultValue={quote.purchaseOrder ?? ""}
          />
          <Submit className="button self-start">{t.saveOrder}</Submit>
        </Form>
      )}
      {canBeExtended(status) && validUntil && (
        <Form key={revision} action={extendAction} hidden={{ id, revision }} className={BESIDE}>
          <Field
            name="validUntil"
            type="date"
            label={t.extendUntil}
            help={t.extendHelp}
            defaultValue={extendedDay(validUntil, fresh.validUntil)}
          />
          <Submit className="button mt-6">{t.extend}</Submit>
        </Form>
      )}
      <Form action={followUpAction} hidden={{ id }} className={BESIDE}>
        <Field
          key={followUpOn}
          name="on"
          type="date"
          label={t.followUp}
          help={t.followUpHelp}
          defaultValue={followUpOn ?? ""}
        />
        <div className="mt-6 flex flex-col gap-2">
          <Submit className="button">{t.schedule}</Submit>
          {followUpOn && (
            <Submit name="done" className="button">
              {t.followedUp}
            </Submit>
          )}
        </div>
      </Form>
    </section>
  );
}
