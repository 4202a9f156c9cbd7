import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { formatForTyping } from "@/lib/quantities/numbers";
import { MAX_TAX_LINES, type TaxLine } from "@/lib/seller/model";
import { sellerTexts } from "@/lib/seller/texts";
import { Checkbox, Field } from "../../_components/form/controls";

const SPARE_ROWS = 2;

export function TaxRows({ taxLines, locale }: { taxLines: TaxLine[]; locale: Locale }): ReactNode {
  const t = sellerTexts[locale];
  const length = Math.min(MAX_TAX_LINES, taxLines.length + SPARE_ROWS);
  const rows = Array.from({ length }, (_, index) => taxLines[index]);
  return (
    // Saving closes the gaps between rows, so the fields start anew from what was saved.
    <fieldset key={JSON.stringify(taxLines)} className="field gap-3">
      <legend>{t.fields.taxLines.label}</legend>
      <p className="help">{t.fields.taxLines.help}</p>
      {rows.map((line, index) => (
        <div key={index} className="grid grid-cols-[1fr_8rem] items-start gap-x-3 gap-y-2 sm:grid-cols-[1fr_8rem_auto]">
          <Field name={`taxLines.${index}.label`} label={t.taxLabel(index + 1)} defaultValue={line?.label} />
          <Field
            name={`taxLines.${index}.ratePercent`}
            label={t.taxRate(index + 1)}
            unit="%"
            inputMode="decimal"
            defaultValue={line && formatForTyping(line.ratePercent, locale)}
          />
          <Checkbox
            name={`taxLines.${index}.included`}
            label={t.taxIncluded}
            className="max-sm:col-span-2 sm:mt-8"
            defaultChecked={line?.included}
          />
        </div>
      ))}
    </fieldset>
  );
}
