import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { commonTexts } from "@/lib/i18n/common.texts";
import { formatCents } from "@/lib/quantities/money";
import { optionsOf } from "@/lib/quote/alternatives";
import { isPriced, type QuoteDocument, type QuoteLine } from "@/lib/quote/document";
import { summaryOfItem } from "@/lib/quote/item";
import { MAX_PURCHASE_ORDER_LENGTH } from "@/lib/quote/limits";
import { quoteTexts } from "@/lib/quote/texts";
import { Field } from "../../_components/form/controls";
import { myQuoteTexts } from "../texts";
import { OptionPicker } from "./option-picker";

/** What tells an option from another of the same name. A buyer must not take a failing one unawares. */
function hintOf(line: QuoteLine, locale: Locale): string {
  const { code, grade } = summaryOfItem(line);
  const verdict = line.sheet?.report?.verdict;
  const days = line.leadTimeDays !== null && quoteTexts[locale].days(line.leadTimeDays);
  return [code, grade, days, verdict && commonTexts[locale].verdict[verdict]].filter(Boolean).join(" · ");
}

/** What any acceptance states: the options taken and the purchase order. */
export function AcceptanceFields({ document, locale }: { document: QuoteDocument; locale: Locale }): ReactNode {
  if (!isPriced(document)) return null;
  const t = myQuoteTexts[locale];
  const { lines, freeLines, totals, terms } = document;
  // Only the figures go to the browser, not the lines' reports.
  const figures = lines.map(({ sheet, part, ...line }) => line);
  return (
    <>
      {/* Enter presses a form's first button. This one is disabled, so nobody accepts by accident. */}
      <button disabled hidden />
      <Field
        name="purchaseOrder"
        label={quoteTexts[locale].purchaseOrder}
        help={t.orderHelp}
        maxLength={MAX_PURCHASE_ORDER_LENGTH}
        autoComplete="off"
      />
      {optionsOf(lines).length > 0 ? (
        <OptionPicker
          offer={{ lines: figures, freeLines, totals, terms }}
          hints={lines.map((line) => hintOf(line, locale))}
        />
      ) : (
        <p>{t.acceptHelp(formatCents(totals.totalCents, locale))}</p>
      )}
    </>
  );
}
