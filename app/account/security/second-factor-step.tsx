import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { commonTexts } from "@/lib/i18n/common.texts";
import type { ApiOutput } from "@/server/trpc/router";
import { entryTexts } from "../../(entry)/texts";
import { Field, Submit } from "../../_components/form/controls";
import { QrCode } from "../../_components/share/qr-code";
import { IdentityFields } from "../identity-fields";
import { securityTexts } from "./texts";

interface Props {
  factor: ApiOutput["account"]["secondFactor"];
  locale: Locale;
}

/** The fields and buttons of what can be done next. */
export function SecondFactorStep({ factor: { isOn, setup, recoveryCodesLeft }, locale }: Props): ReactNode {
  const t = securityTexts[locale];
  if (setup) {
    return (
      <>
        <p>{t.scan}</p>
        <code>{setup.secret.replace(/.{4}(?!$)/g, "$& ")}</code>
        <QrCode text={setup.uri} label={t.qrCode} />
        <Field
          name="code"
          label={entryTexts[locale].code}
          help={t.firstCodeHelp}
          inputMode="numeric"
          autoComplete="one-time-code"
          required
        />
        <div className="row">
          <Submit className="button primary">{t.confirm}</Submit>
          <Submit name="step" value="cancel" className="button">
            {commonTexts[locale].cancel}
          </Submit>
        </div>
      </>
    );
  }
  return (
    <>
      {isOn && <p>{t.codesLeft(recoveryCodesLeft)}</p>}
      <IdentityFields locale={locale} withCode={isOn} />
      <div className="row">
        <Submit name="step" value={isOn ? "renew" : "start"} className={isOn ? "button" : "button primary"}>
          {isOn ? t.renew : t.start}
        </Submit>
        {isOn && (
          <Submit name="step" value="remove" className="button danger">
            {t.remove}
          </Submit>
        )}
      </div>
    </>
  );
}
