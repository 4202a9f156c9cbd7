import type { ReactNode } from "react";
import { Field, Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { PageHeader } from "../../_components/page-header";
import { Badge, Notice } from "../../_components/status";
import { getDisplay, load } from "../../_lib/api";
import { titled } from "../../_lib/page";
import { IdentityFields } from "../identity-fields";
import { myAccountTexts } from "../texts";
import { changeEmailAction, secondFactorAction } from "./actions";
import { SecondFactorStep } from "./second-factor-step";
import { securityTexts } from "./texts";

export const generateMetadata = titled((locale) => securityTexts[locale].title);

export default async function AccountSecurityPage(): Promise<ReactNode> {
  const { locale } = await getDisplay();
  const [factor, me] = await load((api) => Promise.all([api.account.secondFactor(), api.account.me()]));
  const t = securityTexts[locale];
  return (
    <div className="stack mx-auto w-full max-w-5xl gap-5">
      <PageHeader title={t.title} back={{ href: "/account", label: myAccountTexts[locale].title }} />
      {factor.isRequired && !factor.isOn && <Notice tone="warn">{t.required}</Notice>}
      <div className="grid items-start gap-5 md:grid-cols-2">
        <section className="card stack">
          <div className="row justify-between">
            <h2>{t.secondFactor}</h2>
            <Badge tone={factor.isOn ? "pass" : "neutral"}>{factor.isOn ? t.on : t.off}</Badge>
          </div>
          <p className="text-muted">{t.lead}</p>
          <Form action={secondFactorAction} className="stack whitespace-pre-line" clearWhenDone>
            <SecondFactorStep factor={factor} locale={locale} />
          </Form>
        </section>
        <section className="card stack">
          <h2>{t.changeEmail}</h2>
          <p className="wrap-anywhere text-muted">{t.changeEmailLead(me?.email ?? "")}</p>
          <Form action={changeEmailAction} clearWhenDone>
            <Field name="email" type="email" label={t.newEmail} help={t.newEmailHelp} autoComplete="email" required />
            <IdentityFields locale={locale} withCode={factor.isOn} />
            <Submit className="button self-start">{t.sendLink}</Submit>
          </Form>
        </section>
      </div>
    </div>
  );
}
