import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { formatCentsForTyping } from "@/lib/quantities/money";
import { MAX_FREE_LINES } from "@/lib/quote/limits";
import type { Draft } from "@/lib/quote/proposal";
import { Field } from "../../../_components/form/controls";
import { editorTexts } from "./texts";

const SPARE_ROWS = 2;

export function FreeLineFields({ lines, locale }: { lines: Draft["freeLines"]; locale: Locale }): ReactNode {
  const t = editorTexts[locale];
  const rows = Array.from({ length: Math.min(MAX_FREE_LINES, lines.length + SPARE_ROWS) }, (_, index) => lines[index]);
  return (
    <details className="card fold" open={lines.length > 0}>
      <summary>{t.freeLines}</summary>
      <p className="help">{t.freeLinesHelp}</p>
      {rows.map((line, index) => (
        <div key={index} className="mt-3 grid grid-cols-[7rem_1fr] gap-3 sm:grid-cols-[1fr_7rem_11rem]">
          <Field
            name={`freeLines.${index}.description`}
            label={t.description(index + 1)}
            defaultValue={line?.description}
            className="max-sm:col-span-2"
          />
          <Field
            name={`freeLines.${index}.quantity`}
            label={t.freeQuantity(index + 1)}
            inputMode="numeric"
            defaultValue={line?.quantity ?? 1}
          />
          <Field
            name={`freeLines.${index}.unitPriceCents`}
            label={t.freePrice(index + 1)}
            unit="R$"
            inputMode="decimal"
            defaultValue={line && formatCentsForTyping(line.unitPriceCents, locale)}
          />
        </div>
      ))}
    </details>
  );
}
