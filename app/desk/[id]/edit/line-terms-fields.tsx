import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { formatForTyping } from "@/lib/quantities/numbers";
import { quoteTexts } from "@/lib/quote/texts";
import type { Editor, EditorLine } from "@/server/quotes/draft";
import { Field, Select } from "../../../_components/form/controls";
import { FiscalFields } from "./fiscal-fields";
import { editorTexts } from "./texts";

interface Props {
  line: EditorLine;
  index: number;
  editor: Editor;
  locale: Locale;
}

/** What most lines leave to the quote's terms. It is folded unless the line has any of it. */
export function LineTermsFields({ line, index, editor, locale }: Props): ReactNode {
  const { discountPercent, ncm, alternativeTo } = line;
  const t = editorTexts[locale];
  const row = `lines.${index}`;
  const hasRates = Object.keys(line.taxRates).length > 0;
  const others = editor.lines
    .map(({ name }, other) => ({ value: `lines.${other}`, label: `${quoteTexts[locale].line(other + 1)}: ${name}` }))
    .filter(({ value }) => value !== row);
  return (
    <details className="fold" open={discountPercent > 0 || ncm !== "" || hasRates || alternativeTo !== null}>
      <summary>{t.lineTerms}</summary>
      <div className="grid grid-cols-2 items-end gap-3 sm:grid-cols-4">
        <Field
          name={`${row}.discountPercent`}
          label={t.lineDiscount}
          unit="%"
          inputMode="decimal"
          defaultValue={discountPercent ? formatForTyping(discountPercent, locale) : ""}
        />
        <FiscalFields row={row} own={line} taxLines={editor.taxLines} locale={locale} />
        {others.length > 0 && (
          <Select
            name={`${row}.alternativeTo`}
            label={t.alternativeTo}
            help={t.alternativeHelp}
            options={[{ value: "", label: t.noAlternative }, ...others]}
            defaultValue={alternativeTo === null ? "" : `lines.${alternativeTo - 1}`}
            className="col-span-full"
          />
        )}
      </div>
    </details>
  );
}
