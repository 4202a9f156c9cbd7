import type { ReactNode } from "react";
import { MAX_CONTACTS } from "@/lib/customers/model";
import type { Locale } from "@/lib/i18n";
import { commonTexts } from "@/lib/i18n/common.texts";
import { formatTaxId } from "@/lib/input/tax-id";
import { formatForTyping } from "@/lib/quantities/numbers";
import { quoteTexts } from "@/lib/quote/texts";
import { FREIGHT_TERMS } from "@/lib/seller/model";
import type { Customer } from "@/server/customers/list";
import { Field, Select, Submit, TextArea } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { requestTexts } from "../../quotes/_request/texts";
import { saveCustomerAction } from "./actions";
import { customerTexts } from "./texts";

export function CustomerForm({ customer, locale }: { customer?: Customer; locale: Locale }): ReactNode {
  const [t, words, { fields }] = [customerTexts[locale], quoteTexts[locale], requestTexts[locale]];
  const contacts = [...(customer?.contacts ?? []), undefined].slice(0, MAX_CONTACTS);
  const freights = FREIGHT_TERMS.map((value) => ({ value, label: words.freightTerms[value] }));
  return (
    <Form
      action={saveCustomerAction}
      hidden={{ id: customer?.id }}
      basedOn={{ stamp: customer?.stamp }}
      className="stack max-w-3xl"
    >
      <section className="card grid gap-4 sm:grid-cols-2">
        <Field name="company" {...fields.company} defaultValue={customer?.company} autoComplete="off" />
        <Field name="taxId" {...fields.taxId} defaultValue={formatTaxId(customer?.taxId ?? "")} autoComplete="off" />
        <TextArea
          name="address"
          {...fields.address}
          rows={2}
          defaultValue={customer?.address}
          className="sm:col-span-2"
        />
      </section>
      <section className="card stack gap-3">
        <h2>{t.contacts}</h2>
        {contacts.map((contact, index) => (
          <div key={contact?.id ?? "new"} className="grid gap-3 sm:grid-cols-3">
            <input type="hidden" name={`contacts.${index}.id`} value={contact?.id ?? ""} />
            {(["name", "phone", "email"] as const).map((key) => (
              <Field
                key={key}
                name={`contacts.${index}.${key}`}
                type={{ name: "text", phone: "tel", email: "email" }[key]}
                label={t.contact[key](index + 1)}
                defaultValue={contact?.[key]}
                autoComplete="off"
              />
            ))}
          </div>
        ))}
        <p className="help">{t.contactsHelp}</p>
      </section>
      <section className="card grid gap-4 sm:grid-cols-2">
        <div className="sm:col-span-2">
          <h2>{t.usualTerms}</h2>
          <p className="help">{t.usualHelp}</p>
        </div>
        <Field
          name="discountPercent"
          label={words.discount}
          unit="%"
          inputMode="decimal"
          defaultValue={customer?.discountPercent ? formatForTyping(customer.discountPercent, locale) : ""}
        />
        <Select
          name="freight"
          label={words.freight}
          options={[{ value: "", label: t.asSeller }, ...freights]}
          defaultValue={customer?.freight ?? ""}
        />
        <TextArea
          name="paymentTerms"
          label={words.paymentTerms}
          rows={2}
          defaultValue={customer?.paymentTerms}
          className="sm:col-span-2"
        />
      </section>
      <Submit>{commonTexts[locale].save}</Submit>
    </Form>
  );
}
