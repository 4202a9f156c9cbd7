import type { ReactNode } from "react";
import { type Locale, LOCALES } from "@/lib/i18n";
import type { Contact } from "@/lib/customers/model";
import { Field, Select, TextArea } from "../../_components/form/controls";
import { requestTexts } from "./texts";

interface Props {
  /** The contact's place in the procedure's input. */
  path: "contact" | "customer";
  contact?: Contact;
  /** The browser may fill in its user's own details, never a customer's. */
  own?: boolean;
  locale: Locale;
}

const AUTOCOMPLETE = { name: "name", company: "organization", taxId: "off", phone: "tel", address: "street-address" };

/** Cells for a grid of two columns. */
export function ContactFields({ path, contact, own, locale }: Props): ReactNode {
  const field = (key: keyof Contact): { name: string; label: string; autoComplete: string; defaultValue?: string } => ({
    name: `${path}.${key}`,
    ...requestTexts[locale].fields[key],
    autoComplete: own ? AUTOCOMPLETE[key] : "off",
    defaultValue: contact?.[key],
  });
  return (
    <>
      <Field {...field("name")} required />
      <Field {...field("company")} />
      <Field {...field("taxId")} />
      <Field {...field("phone")} type="tel" />
      <TextArea {...field("address")} rows={2} className="sm:col-span-2" />
    </>
  );
}

export function LanguageField({ chosen, locale }: { chosen: Locale; locale: Locale }): ReactNode {
  const t = requestTexts[locale];
  const options = LOCALES.map((value) => ({ value, label: t.languages[value] }));
  return <Select name="locale" label={t.language} help={t.languageHelp} options={options} defaultValue={chosen} />;
}
