import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { formatDay } from "@/lib/i18n/dates";
import { formatCentsForTyping } from "@/lib/quantities/money";
import { formatForTyping } from "@/lib/quantities/numbers";
import type { Draft, StartingTerms } from "@/lib/quote/proposal";
import { quoteTexts } from "@/lib/quote/texts";
import { FREIGHT_TERMS } from "@/lib/seller/model";
import { Checkbox, Field, Select, TextArea } from "../../../_components/form/controls";
import { TaxRows } from "../../../admin/seller/tax-rows";
import { editorTexts } from "./texts";

/** `folded` keeps the fields under a line that tells the terms at the start. */
export function TermsFields({
  terms,
  folded,
  locale,
}: {
  terms: StartingTerms & Pick<Draft, "omitAnnex">;
  folded?: boolean;
  locale: Locale;
}): ReactNode {
  const t = editorTexts[locale];
  const words = quoteTexts[locale];
  const brief = [terms.paymentTerms, terms.freight, `${words.validUntil} ${formatDay(terms.validUntil, locale)}`];
  return (
    <details className="group/terms card fold" open={!folded}>
      <summary>
        <h2>{words.terms}</h2>
        <span className="help truncate font-normal group-open/terms:hidden">{brief.filter(Boolean).join(" · ")}</span>
      </summary>
      <div className="mb-4 grid gap-4 sm:grid-cols-2">
        <Field
          name="discountPercent"
          label={words.discount}
          help={t.discountHelp}
          unit="%"
          inputMode="decimal"
          defaultValue={formatForTyping(terms.discountPercent, locale)}
        />
        <Field
          name="validUntil"
          type="date"
          label={words.validUntil}
          help={t.validUntilHelp}
          defaultValue={terms.validUntil}
        />
        <Select
          name="freight"
          label={words.freight}
          options={FREIGHT_TERMS.map((value) => ({ value, label: words.freightTerms[value] }))}
          defaultValue={terms.freight}
        />
        <Field
          name="freightCents"
          label={t.freightAmount}
          help={t.freightAmountHelp}
          unit="R$"
          inputMode="decimal"
          defaultValue={terms.freightCents ? formatCentsForTyping(terms.freightCents, locale) : ""}
        />
        <Field name="ncm" label="NCM" help={t.ncmHelp} defaultValue={terms.ncm} />
        <TextArea
          name="paymentTerms"
          label={words.paymentTerms}
          help={t.paymentHelp}
          defaultValue={terms.paymentTerms}
        />
        <TextArea name="remarks" label={words.remarks} help={t.remarksHelp} defaultValue={terms.remarks} />
        <Checkbox
          name="omitAnnex"
          label={t.omitAnnex}
          help={t.omitAnnexHelp}
          defaultChecked={terms.omitAnnex}
          className="sm:col-span-2"
        />
      </div>
      <TaxRows taxLines={terms.taxLines} locale={locale} />
    </details>
  );
}
