"use client";

import type { ReactNode } from "react";
import { deskTexts } from "@/lib/quote/desk.texts";
import { Field } from "../../_components/form/controls";
import { useLocale } from "../../_components/locale";
import { ContactFields } from "../../quotes/_request/contact-fields";
import { requestTexts } from "../../quotes/_request/texts";
import { CustomerPicker, type Picked, PickedContact } from "../_pickers/customer-picker";
import { pickerTexts } from "../_pickers/texts";
import { orderTexts } from "./texts";

/** What was typed in the search goes to the field that it looks like. */
function fieldFor(typed: string): "name" | "phone" | "taxId" | "email" {
  if (typed.includes("@")) return "email";
  if (/\p{L}/u.test(typed)) return "name";
  return typed.replace(/\D/g, "").length === 14 || /^\d{3}\.\d{3}\./.test(typed) ? "taxId" : "phone";
}

export function CustomerSection({ picked, onPick }: { picked?: Picked; onPick: (picked?: Picked) => void }): ReactNode {
  const locale = useLocale();
  if (!picked) return <CustomerPicker offersNew autoFocus onPick={onPick} />;
  const change = (
    <button type="button" className="button quiet small" onClick={() => onPick(undefined)}>
      {pickerTexts[locale].change}
    </button>
  );
  if (picked.customer) {
    return (
      <div className="flex items-start justify-between gap-3">
        <input type="hidden" name="contactId" value={picked.contact.id} />
        <PickedContact {...picked} />
        {change}
      </div>
    );
  }
  const { email, ...contact } = {
    name: "",
    company: "",
    taxId: "",
    phone: "",
    address: "",
    email: "",
    [fieldFor(picked.typed)]: picked.typed,
  };
  return (
    <div className="grid gap-x-4 gap-y-3 sm:grid-cols-2">
      <div className="flex items-start justify-between sm:col-span-2">
        <h2>{deskTexts[locale].newCustomer}</h2>
        {change}
      </div>
      <ContactFields path="contact" contact={contact} locale={locale} />
      <Field
        name="email"
        type="email"
        label={requestTexts[locale].email}
        help={orderTexts[locale].emailHelp}
        defaultValue={email}
        autoComplete="off"
      />
    </div>
  );
}
