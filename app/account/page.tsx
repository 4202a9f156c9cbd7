import type { ReactNode } from "react";
import { accountTexts } from "@/lib/accounts/texts";
import { commonTexts } from "@/lib/i18n/common.texts";
import { formatTaxId } from "@/lib/input/tax-id";
import { NameField, NewPasswordField } from "../(entry)/fields";
import { entryTexts } from "../(entry)/texts";
import { Field, Submit, TextArea } from "../_components/form/controls";
import { Form } from "../_components/form/form";
import { Link } from "../_components/link";
import { PageHeader } from "../_components/page-header";
import { Badge } from "../_components/status";
import { getDisplay, load, redirectThrough } from "../_lib/api";
import { titled } from "../_lib/page";
import { changePasswordAction, updateProfileAction } from "./actions";
import { IdentityFields } from "./identity-fields";
import { keyTexts } from "./keys/texts";
import { PersonalData } from "./personal-data";
import { securityTexts } from "./security/texts";
import { Sessions } from "./sessions";
import { myAccountTexts } from "./texts";
import { VerifyNotice } from "./verify-notice";

export const generateMetadata = titled((locale) => myAccountTexts[locale].title);

export default async function AccountPage(): Promise<ReactNode> {
  const { locale } = await getDisplay();
  const me = (await load((api) => api.account.me())) ?? (await redirectThrough("/sign-in"));
  const factor = await load((api) => api.account.secondFactor());
  const t = myAccountTexts[locale];
  return (
    <div className="stack mx-auto w-full max-w-5xl gap-5">
      <PageHeader title={t.title} lead={`${me.email} · ${accountTexts[locale].roles[me.role]}`}>
        {me.emailVerified && <Badge tone="pass">{t.verified}</Badge>}
        <Link href="/account/security" className="button">
          {securityTexts[locale].title}
        </Link>
        {me.role !== "customer" && (
          <Link href="/account/keys" className="button">
            {keyTexts[locale].title}
          </Link>
        )}
      </PageHeader>
      <VerifyNotice />
      <div className="grid items-start gap-5 md:grid-cols-2">
        <section className="card stack">
          <h2>{t.profile}</h2>
          <p className="text-muted">{t.profileLead}</p>
          <Form action={updateProfileAction}>
            <NameField locale={locale} defaultValue={me.name} />
            <Field
              name="company"
              label={t.company}
              help={t.companyHelp}
              autoComplete="organization"
              defaultValue={me.company}
            />
            <Field name="taxId" label={t.taxId} help={t.taxIdHelp} defaultValue={formatTaxId(me.taxId)} />
            <Field
              name="phone"
              type="tel"
              label={t.phone}
              help={t.phoneHelp}
              autoComplete="tel"
              defaultValue={me.phone}
            />
            <TextArea
              name="address"
              label={t.address}
              help={t.addressHelp}
              autoComplete="street-address"
              defaultValue={me.address}
            />
            <Submit>{commonTexts[locale].save}</Submit>
          </Form>
        </section>
        <div className="stack gap-5">
          <section className="card stack">
            <h2>{t.changePassword}</h2>
            <Form action={changePasswordAction} clearWhenDone>
              <IdentityFields locale={locale} withCode={factor.isOn} />
              <NewPasswordField locale={locale} label={entryTexts[locale].newPassword} email={me.email} />
              <Submit className="button self-start">{t.changePassword}</Submit>
            </Form>
          </section>
          <Sessions locale={locale} />
        </div>
      </div>
      <PersonalData role={me.role} locale={locale} />
    </div>
  );
}
