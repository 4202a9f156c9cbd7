import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { formatForTyping } from "@/lib/quantities/numbers";
import { quoteTexts } from "@/lib/quote/texts";
import type { Editor, EditorLine } from "@/server/quotes/draft";
import { Field, Select } from "../../../_components/form/controls";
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
  const rates = new Map(Object.entries(line.taxRates));
  const typed = (value: number | undefined): string => (value === undefined ? "" : formatForTyping(value, locale));
  const others = editor.lines
    .map(({ name }, other) => ({ value: `lines.${other}`, label: `${quoteTexts[locale].line(other + 1)}: ${name}` }))
    .filter(({ value }) => value !== row);
  return (
    <details className="fold" open={discountPercent > 0 || ncm !== "" || rates.size > 0 || alternativeTo !== null}>
      <summary>{t.lineTerms}</summary>
      <div className="grid gap-4 sm:grid-cols-3">
        <Field
          name={`${row}.discountPercent`}
          label={t.lineDiscount}
          unit="%"
          inputMode="decimal"
          defaultValue={typed(discountPercent || undefined)}
        />
        <Field name={`${row}.ncm`} label={t.lineNcm} help={t.asInTerms} defaultValue={ncm} />
        {[...new Set(editor.taxLines.map(({ label }) => label))].map((label) => (
          <Field
            key={label}
            name={`${row}.taxRates.${label}`}
            label={t.lineRate(label)}
            help={t.asInTerms}
            unit="%"
            inputMode="decimal"
            defaultValue={typed(rates.get(label))}
          />
        ))}
        {others.length > 0 && (
          <Select
            name={`${row}.alternativeTo`}
            label={t.alternativeTo}
            help={t.alternativeHelp}
            options={[{ value: "", label: t.noAlternative }, ...others]}
            defaultValue={alternativeTo === null ? "" : `lines.${alternativeTo - 1}`}
            className="sm:col-span-2"
          />
        )}
      </div>
    </details>
  );
}
