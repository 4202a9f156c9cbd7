import type { ReactNode } from "react";
import { Submit } from "../../../_components/form/controls";
import { Form } from "../../../_components/form/form";
import { Icon } from "../../../_components/icon";
import { PageHeader } from "../../../_components/page-header";
import { getDisplay, load } from "../../../_lib/api";
import { titled } from "../../../_lib/page";
import { IdentityFields } from "../../../account/identity-fields";
import { allowBackupAction } from "../actions";
import { securityRuleTexts } from "../texts";
import { backupTexts, lastBackupText } from "./texts";

export const generateMetadata = titled((locale) => backupTexts[locale].title);

export default async function BackupPage(): Promise<ReactNode> {
  const { locale } = await getDisplay();
  const [{ lastAt, isAllowed }, factor, { timeZone }] = await load((api) =>
    Promise.all([api.backup.state(), api.account.secondFactor(), api.seller.brand()]),
  );
  const t = backupTexts[locale];
  return (
    <>
      <PageHeader
        title={t.title}
        lead={t.lead}
        back={{ href: "/admin/security", label: securityRuleTexts[locale].title }}
      />
      <section className="card stack max-w-xl">
        <p className="font-semibold">{lastBackupText(lastAt, locale, timeZone)}</p>
        {isAllowed ? (
          <a href="/admin/security/backup/file" className="button primary self-start">
            <Icon name="download" />
            {t.download}
          </a>
        ) : (
          <Form action={allowBackupAction}>
            <IdentityFields locale={locale} withCode={factor.isOn} />
            <Submit>{t.allow}</Submit>
          </Form>
        )}
        <p className="help">{t.schedule}</p>
      </section>
    </>
  );
}
