import type { ReactNode } from "react";
import { isStaff, type Role } from "@/lib/accounts/roles";
import type { Locale } from "@/lib/i18n";
import { CodeField } from "../(entry)/fields";
import { OnceCodeIsAsked } from "../(entry)/sign-in/once-code-is-asked";
import { Field, Submit } from "../_components/form/controls";
import { Form } from "../_components/form/form";
import { Icon } from "../_components/icon";
import { deleteAccountAction } from "./actions";
import { myAccountTexts } from "./texts";

export function PersonalData({ role, locale }: { role: Role; locale: Locale }): ReactNode {
  const t = myAccountTexts[locale];
  return (
    <section className="card grid gap-x-15 gap-y-6 md:grid-cols-2">
      <div className="stack">
        <h2>{t.data}</h2>
        <p className="text-muted">{t.dataLead}</p>
        <a href="/account/data" className="button self-start">
          <Icon name="download" />
          {t.download}
        </a>
      </div>
      <Form action={deleteAccountAction}>
        <h2>{t.delete}</h2>
        <p className="text-muted">{t.erased}</p>
        <p className="text-muted">{t.retained}</p>
        {isStaff(role) && <p className="text-muted">{t.retainedOfStaff}</p>}
        {/* Not filled in by the browser: typing it is the confirmation. */}
        <Field
          name="currentPassword"
          type="password"
          label={t.deletePassword}
          help={t.deleteHelp}
          autoComplete="new-password"
          required
        />
        <OnceCodeIsAsked already={false}>
          <CodeField locale={locale} />
        </OnceCodeIsAsked>
        <Submit className="button danger self-start">{t.deleteForGood}</Submit>
      </Form>
    </section>
  );
}
