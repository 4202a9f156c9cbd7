import type { ReactNode } from "react";
import { compareTexts } from "@/lib/compare/texts";
import type { Locale } from "@/lib/i18n";
import { Field } from "../_components/form/controls";
import { Icon } from "../_components/icon";

interface Props {
  /** The comparison as it stands. */
  query: URLSearchParams;
  suggestions: string[];
  locale: Locale;
}

/** A plain GET form: its field is one more `nuts` parameter. */
export function AddNut({ query, suggestions, locale }: Props): ReactNode {
  const t = compareTexts[locale];
  return (
    <form key={query.toString()} className="flex items-start gap-2 print:hidden">
      {[...query].map(([name, value], index) => (
        <input key={index} type="hidden" name={name} value={value} />
      ))}
      <Field
        name="nuts"
        label={t.code}
        help={t.codeHelp}
        list="nut-codes"
        maxLength={100}
        autoComplete="off"
        required
      />
      <datalist id="nut-codes">
        {suggestions.map((code) => (
          <option key={code} value={code} />
        ))}
      </datalist>
      <button className="button mt-6">
        <Icon name="plus" />
        {t.add}
      </button>
    </form>
  );
}
