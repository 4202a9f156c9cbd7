import type { ReactNode } from "react";
import { warningTexts } from "@/lib/accounts/warnings.texts";
import { commonTexts } from "@/lib/i18n/common.texts";
import { Checkbox, Field, Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { Link } from "../../_components/link";
import { PageHeader } from "../../_components/page-header";
import { Notice } from "../../_components/status";
import { getDisplay, load } from "../../_lib/api";
import { titled } from "../../_lib/page";
import { updateSecurityAction } from "./actions";
import { backupTexts } from "./backup/texts";
import { securityRuleTexts } from "./texts";

const SWITCHES = ["requireStaffSecondFactor", "refuseCommonPasswordsInApi", "requireMailTls"] as const;

export const generateMetadata = titled((locale) => securityRuleTexts[locale].title);

export default async function SecurityPage(): Promise<ReactNode> {
  const { locale } = await getDisplay();
  const rules = await load((api) => api.security.get());
  const t = securityRuleTexts[locale];
  return (
    <>
      <PageHeader title={t.title} lead={t.lead}>
        <Link href="/admin/security/backup" className="button">
          {backupTexts[locale].title}
        </Link>
        <Link href="/admin/security/log" className="button">
          {t.log}
        </Link>
      </PageHeader>
      {rules.warnings.map((warning) => (
        <Notice key={warning} tone="warn">
          {warningTexts[locale][warning]}
        </Notice>
      ))}
      <Form action={updateSecurityAction} className="card stack max-w-3xl">
        {SWITCHES.map((name) => (
          <Checkbox key={name} name={name} label={t.labels[name]} help={t.help[name]} defaultChecked={rules[name]} />
        ))}
        <Field
          name="idleMinutes"
          label={t.labels.idleMinutes}
          help={t.help.idleMinutes}
          unit="min"
          inputMode="numeric"
          className="max-w-sm"
          defaultValue={rules.idleMinutes ?? ""}
        />
        <Submit>{commonTexts[locale].save}</Submit>
      </Form>
    </>
  );
}
