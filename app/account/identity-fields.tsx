import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { CodeField } from "../(entry)/fields";
import { Field } from "../_components/form/controls";
import { myAccountTexts } from "./texts";

export function IdentityFields({ locale, withCode }: { locale: Locale; withCode?: boolean }): ReactNode {
  const t = myAccountTexts[locale];
  return (
    <>
      <Field
        name="currentPassword"
        type="password"
        label={t.currentPassword}
        help={t.currentPasswordHelp}
        autoComplete="current-password"
        required
      />
      {withCode && <CodeField locale={locale} />}
    </>
  );
}
