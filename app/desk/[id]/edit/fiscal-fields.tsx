import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { formatForTyping } from "@/lib/quantities/numbers";
import type { LineTerms } from "@/lib/quote/document";
import type { TaxLine } from "@/lib/seller/model";
import { Field } from "../../../_components/form/controls";
import { editorTexts } from "./texts";

interface Props {
  row: string;
  own?: Pick<LineTerms, "ncm" | "taxRates">;
  taxLines: TaxLine[];
  locale: Locale;
}

/** A line's own NCM and tax rates, as cells of a grid. */
export function FiscalFields({ row, own, taxLines, locale }: Props): ReactNode {
  const t = editorTexts[locale];
  const rates = new Map(Object.entries(own?.taxRates ?? {}).map(([tax, rate]) => [tax, formatForTyping(rate, locale)]));
  return (
    <>
      <Field name={`${row}.ncm`} label={t.lineNcm} defaultValue={own?.ncm} />
      {[...new Set(taxLines.map(({ label }) => label))].map((label) => (
        <Field
          key={label}
          name={`${row}.taxRates.${label}`}
          label={t.lineRate(label)}
          unit="%"
          inputMode="decimal"
          defaultValue={rates.get(label)}
        />
      ))}
      <p className="help col-span-full -mt-1">{t.asInTerms}</p>
    </>
  );
}
