import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import type { Customer } from "@/server/customers/list";
import { Checkbox, Select, Submit } from "../../../_components/form/controls";
import { Form } from "../../../_components/form/form";
import { eraseAction } from "../actions";
import { customerTexts } from "../texts";

export function PersonalData({
  customer: { id, contacts },
  locale,
}: {
  customer: Customer;
  locale: Locale;
}): ReactNode {
  const t = customerTexts[locale];
  const people = contacts.length > 1 ? contacts.map((contact) => ({ value: contact.id, label: contact.name })) : [];
  const subjects = [{ value: "", label: t.whole }, ...people];
  return (
    <details className="card fold print:hidden">
      <summary>{t.privacy}</summary>
      <div className="stack gap-3">
        <p className="help">{t.privacyHelp}</p>
        <ul className="stack gap-2">
          {subjects.map(({ value, label }) => (
            <li key={value} className="wrap-anywhere">
              <a href={`/desk/customers/${id}/data${value && `?contact=${value}`}`}>{`${t.download}: ${label}`}</a>
            </li>
          ))}
        </ul>
        <Form action={eraseAction} hidden={{ id }} className="stack gap-2 border-t border-line pt-3">
          <Select name="contactId" label={t.eraseWho} help={t.eraseHelp} options={subjects} />
          <Checkbox name="confirm" label={t.confirm} />
          <Submit className="button danger self-start">{t.erase}</Submit>
        </Form>
      </div>
    </details>
  );
}
