import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { formatCentsForTyping } from "@/lib/quantities/money";
import { formatForTyping } from "@/lib/quantities/numbers";
import { quoteTexts } from "@/lib/quote/texts";
import { FREIGHT_TERMS } from "@/lib/seller/model";
import type { Editor } from "@/server/quotes/draft";
import { Field, Select, TextArea } from "../../../_components/form/controls";
import { TaxRows } from "../../../admin/seller/tax-rows";
import { editorTexts } from "./texts";

export function TermsFields({ editor, locale }: { editor: Editor; locale: Locale }): ReactNode {
  const t = editorTexts[locale];
  const words = quoteTexts[locale];
  return (
    <section className="card stack">
      <h2>{words.terms}</h2>
      <div className="grid gap-4 sm:grid-cols-2">
        <Field
          name="discountPercent"
          label={words.discount}
          help={t.discountHelp}
          unit="%"
          inputMode="decimal"
          defaultValue={formatForTyping(editor.discountPercent, locale)}
        />
        <Field
          name="validUntil"
          type="date"
          label={words.validUntil}
          help={t.validUntilHelp}
          defaultValue={editor.validUntil}
        />
        <Select
          name="freight"
          label={words.freight}
          options={FREIGHT_TERMS.map((value) => ({ value, label: words.freightTerms[value] }))}
          defaultValue={editor.freight}
        />
        <Field
          name="freightCents"
          label={t.freightAmount}
          help={t.freightAmountHelp}
          unit="R$"
          inputMode="decimal"
          defaultValue={editor.freightCents ? formatCentsForTyping(editor.freightCents, locale) : ""}
        />
        <Field name="ncm" label="NCM" help={t.ncmHelp} defaultValue={editor.ncm} />
        <TextArea
          name="paymentTerms"
          label={words.paymentTerms}
          help={t.paymentHelp}
          defaultValue={editor.paymentTerms}
        />
        <TextArea name="remarks" label={words.remarks} help={t.remarksHelp} defaultValue={editor.remarks} />
      </div>
      <TaxRows taxLines={editor.taxLines} locale={locale} />
    </section>
  );
}
