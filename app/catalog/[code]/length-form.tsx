import type { ReactNode } from "react";
import { catalogPageTexts } from "@/lib/catalog/texts";
import { configurationTexts } from "@/lib/configurations/texts";
import type { Locale } from "@/lib/i18n";
import { formatForTyping } from "@/lib/quantities/numbers";
import type { Sheet } from "@/lib/sheet/model";
import { GRADES } from "@/lib/sizing/limits";
import { Field, Select, Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { configureByLength } from "./actions";

interface Props {
  sheet: Sheet;
  query: URLSearchParams;
  locale: Locale;
}

export function LengthForm({ sheet: { nut, assembly, catalogVersion }, query, locale }: Props): ReactNode {
  const t = catalogPageTexts[locale];
  const labels = configurationTexts[locale];
  const hidden = {
    nutCode: nut.code,
    catalogVersion: query.has("catalogVersion") ? catalogVersion : null,
    edit: query.get("edit"),
    via: query.get("via"),
  };
  return (
    <Form action={configureByLength} hidden={hidden}>
      <p className="text-muted">{t.configureHelp}</p>
      <Field
        name="threadLengthMm"
        label={labels.threadLength}
        help={t.threadLengthHelp}
        unit="mm"
        inputMode="decimal"
        defaultValue={formatForTyping(assembly.threadLengthMm, locale)}
        required
      />
      <Select
        name="grade"
        label={labels.grade}
        help={t.gradeHelp}
        options={GRADES.map((value) => ({ value, label: t.grades[value] }))}
        defaultValue={assembly.grade}
      />
      <Submit>{t.proceed}</Submit>
    </Form>
  );
}
