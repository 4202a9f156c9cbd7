import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { Field } from "../_components/form/controls";
import { entryTexts } from "./texts";

interface Props {
  locale: Locale;
}

export function NameField({ locale, defaultValue }: Props & { defaultValue?: string }): ReactNode {
  const t = entryTexts[locale];
  return (
    <Field name="name" label={t.name} help={t.nameHelp} autoComplete="name" defaultValue={defaultValue} required />
  );
}

export function EmailField({ locale, isNew }: Props & { isNew?: boolean }): ReactNode {
  const t = entryTexts[locale];
  const help = isNew ? t.emailHelp : t.accountEmailHelp;
  return <Field name="email" type="email" label={t.email} help={help} autoComplete="username" required />;
}

/** Given the address of a form that does not ask for it, password managers know whose password this is. */
export function NewPasswordField({ locale, label, email }: Props & { label: string; email?: string }): ReactNode {
  const help = entryTexts[locale].newPasswordHelp;
  return (
    <>
      {email && <input hidden readOnly autoComplete="username" value={email} />}
      <Field name="password" type="password" label={label} help={help} autoComplete="new-password" required />
    </>
  );
}

export function NewAccountFields({ locale }: Props): ReactNode {
  return (
    <>
      <NameField locale={locale} />
      <EmailField locale={locale} isNew />
      <NewPasswordField locale={locale} label={entryTexts[locale].password} />
    </>
  );
}

export function CodeField({ locale }: Props): ReactNode {
  const t = entryTexts[locale];
  return (
    <Field name="code" label={t.code} help={t.codeHelp} autoComplete="one-time-code" spellCheck={false} required />
  );
}
