import type { ReactNode } from "react";
import { myAccountTexts } from "@/app/account/texts";
import { accountTexts } from "@/lib/accounts/texts";
import type { Locale } from "@/lib/i18n";
import { errorTexts } from "@/lib/i18n/errors.texts";
import { Field, Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { Link } from "../../_components/link";
import { PageHeader } from "../../_components/page-header";
import { Notice } from "../../_components/status";
import { getDisplay } from "../../_lib/api";
import { hrefWith } from "../../_lib/href";
import { type PageProps, queryOf, titled } from "../../_lib/page";
import { signInAction } from "../actions";
import { CodeField, EmailField } from "../fields";
import { visitorsNextPath } from "../next-path";
import { entryTexts } from "../texts";
import { OnceCodeIsAsked } from "./once-code-is-asked";

export const generateMetadata = titled((locale) => entryTexts[locale].signIn.title);

/** What went wrong at /api/auth, which sends its callers here. */
function authFault(code: string | null, locale: Locale): string {
  if (code === "credentials") return accountTexts[locale].wrongCredentials;
  return code === "rateLimited" ? entryTexts[locale].signIn.tooMany : errorTexts[locale].unexpected;
}

export default async function SignInPage(props: PageProps): Promise<ReactNode> {
  const { locale } = await getDisplay();
  const query = await queryOf(props);
  const next = await visitorsNextPath(query);
  const t = entryTexts[locale];
  const needsCode = query.get("code") === "secondFactor";
  return (
    <>
      <PageHeader title={t.signIn.title} lead={t.signIn.lead} />
      {query.has("deleted") && (
        <Notice tone="pass" role="status">
          {myAccountTexts[locale].deleted}
        </Notice>
      )}
      {query.has("error") && !needsCode && <Notice tone="fail">{authFault(query.get("code"), locale)}</Notice>}
      <Form action={signInAction} hidden={{ next }}>
        <EmailField locale={locale} />
        <Field
          name="password"
          type="password"
          label={t.password}
          help={t.passwordHelp}
          autoComplete="current-password"
          required
        />
        <OnceCodeIsAsked already={needsCode}>
          <Notice tone="info">{t.signIn.withCode}</Notice>
          <CodeField locale={locale} />
        </OnceCodeIsAsked>
        <Submit className="button primary">{t.signIn.title}</Submit>
      </Form>
      <Link href="/forgot-password" className="self-start">
        {t.signIn.forgot}
      </Link>
      <p className="border-t border-line pt-4">
        {t.signIn.noAccount} <Link href={hrefWith("/sign-up", "", { next })}>{t.signUp.title}</Link>
      </p>
    </>
  );
}
