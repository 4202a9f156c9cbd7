import type { ReactNode } from "react";
import { MEASURES } from "@/lib/catalog/nearest";
import { replacementTexts } from "@/lib/catalog/replacement.texts";
import type { Locale } from "@/lib/i18n";
import type { FieldErrors } from "@/lib/input";
import { formatForTyping, parseCanonicalNumber } from "@/lib/quantities/numbers";
import { Field, Submit } from "../_components/form/controls";
import { Form } from "../_components/form/form";
import { Icon } from "../_components/icon";
import { findAction } from "./actions";

interface Props {
  query: URLSearchParams;
  errors?: FieldErrors;
  locale: Locale;
}

export function MeasureForm({ query, errors, locale }: Props): ReactNode {
  const t = replacementTexts[locale];
  const shown = (text: string): string => {
    const value = parseCanonicalNumber(text);
    return value === null ? text : formatForTyping(value, locale);
  };
  return (
    <Form key={query.toString()} action={findAction} initialErrors={errors} className="card stack">
      <Field name="code" label={t.code} help={t.codeHelp} defaultValue={query.get("code") ?? ""} spellCheck={false} />
      <fieldset>
        <legend className="font-semibold">{t.measurements}</legend>
        <p className="help mb-3">{t.measurementsHelp}</p>
        <div className="grid grid-cols-2 gap-3">
          {MEASURES.map((name) => (
            <Field
              key={name}
              name={name}
              label={t.measures[name].label}
              help={t.measures[name].help}
              unit="mm"
              inputMode="decimal"
              defaultValue={shown(query.get(name) ?? "")}
            />
          ))}
        </div>
      </fieldset>
      <Submit>
        <Icon name="search" />
        {t.find}
      </Submit>
    </Form>
  );
}
