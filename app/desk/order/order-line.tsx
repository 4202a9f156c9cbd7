"use client";

import type { MouseEvent, ReactNode } from "react";
import { formatCentsForTyping } from "@/lib/quantities/money";
import { quoteTexts } from "@/lib/quote/texts";
import type { TaxLine } from "@/lib/seller/model";
import type { PricedItem } from "@/server/desk/items";
import { Checkbox, Field } from "../../_components/form/controls";
import { useLocale } from "../../_components/locale";
import { Notice } from "../../_components/status";
import { requestTexts } from "../../quotes/_request/texts";
import { FiscalFields } from "../[id]/edit/fiscal-fields";
import { editorTexts } from "../[id]/edit/texts";
import { lastPaidText } from "../_pickers/last-paid";
import { orderTexts } from "./texts";

export interface OrderLine extends PricedItem {
  key: number;
  /** As typed. */
  quantity: string;
}

interface Props {
  line: OrderLine;
  index: number;
  taxLines: TaxLine[];
  onRemove: () => void;
}

/** Its fields are named as the editor's are, so that one reader serves both. */
export function OrderLineFields({ line, index, taxLines, onRemove }: Props): ReactNode {
  const locale = useLocale();
  const [t, words, editor] = [orderTexts[locale], quoteTexts[locale], editorTexts[locale]];
  const { name, description, cautions, listed, lastPaid } = line;
  const row = `lines.${index}`;
  const named = (label: string): { label: string; "aria-label": string } => ({
    label,
    "aria-label": t.of(label, index + 1),
  });

  /** A tick means "in place of the line above". Once a main line goes, its first alternative takes over. */
  function remove({ currentTarget: { form } }: MouseEvent<HTMLButtonElement>): void {
    const [own, next] = [index, index + 1].map((at) =>
      form?.querySelector<HTMLInputElement>(`[name="lines.${at}.alternativeTo"]`),
    );
    if (next && !own?.checked) next.checked = false;
    onRemove();
  }

  return (
    <li className="stack gap-2 py-3 first:pt-0">
      <input type="hidden" name={`${row}.source`} value={JSON.stringify(line.source)} />
      <input type="hidden" name={`${row}.name`} value={name} />
      <div className="flex items-start justify-between gap-2">
        <div className="min-w-0">
          <h3>{`${index + 1}. ${name}`}</h3>
          <p className="text-muted">{description}</p>
          {lastPaid && <p className="help">{lastPaidText(lastPaid, locale)}</p>}
        </div>
        <button type="button" className="button quiet small" onClick={remove}>
          {requestTexts[locale].remove}
          <span className="sr-only">: {name}</span>
        </button>
      </div>
      {cautions.map((caution) => (
        <Notice key={caution} tone="warn">
          {caution}
        </Notice>
      ))}
      <div className="grid grid-cols-2 gap-3 sm:grid-cols-4">
        <Field name={`${row}.quantity`} {...named(words.quantity)} inputMode="numeric" defaultValue={line.quantity} />
        <Field
          name={`unitPricesCents.${index}`}
          {...named(words.unitPrice)}
          help={!listed && editor.unlisted}
          unit="R$"
          inputMode="decimal"
          defaultValue={listed ? formatCentsForTyping(listed.unitPriceCents, locale) : ""}
        />
        <Field name={`${row}.discountPercent`} {...named(words.discount)} unit="%" inputMode="decimal" />
        <Field
          name={`${row}.leadTimeDays`}
          {...named(words.leadTime)}
          unit={editor.daysUnit}
          inputMode="numeric"
          defaultValue={listed?.leadTimeDays ?? ""}
        />
      </div>
      {index > 0 && <Checkbox name={`${row}.alternativeTo`} value={`lines.${index - 1}`} label={t.isAlternative} />}
      <details className="fold">
        <summary>{editor.fiscal}</summary>
        <div className="grid grid-cols-2 items-end gap-3 sm:grid-cols-4">
          <FiscalFields row={row} taxLines={taxLines} locale={locale} />
        </div>
      </details>
    </li>
  );
}
