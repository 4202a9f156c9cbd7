import type { ReactNode } from "react";
import { lookTexts } from "@/lib/seller/look.texts";
import { Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { Link } from "../../_components/link";
import { PageHeader } from "../../_components/page-header";
import { getBrand, getDisplay } from "../../_lib/api";
import { hrefWith } from "../../_lib/href";
import { type PageProps, queryOf, titled } from "../../_lib/page";
import { signUpAction } from "../actions";
import { NewAccountFields } from "../fields";
import { visitorsNextPath } from "../next-path";
import { entryTexts } from "../texts";

export const generateMetadata = titled((locale) => entryTexts[locale].signUp.title);

export default async function SignUpPage(props: PageProps): Promise<ReactNode> {
  const { locale } = await getDisplay();
  const next = await visitorsNextPath(await queryOf(props));
  const { hasPrivacyNotice } = await getBrand();
  const { signUp, signIn } = entryTexts[locale];
  return (
    <>
      <PageHeader title={signUp.title} lead={signUp.lead} />
      <Form action={signUpAction} hidden={{ next }}>
        <NewAccountFields locale={locale} />
        <Submit className="button primary">{signUp.title}</Submit>
      </Form>
      <p className="help">
        {signUp.privacy}{" "}
        {hasPrivacyNotice && (
          <a href="/privacy" target="_blank">
            {lookTexts[locale].privacyNotice.label}
          </a>
        )}
      </p>
      <p className="border-t border-line pt-4">
        {signUp.hasAccount} <Link href={hrefWith("/sign-in", "", { next })}>{signIn.title}</Link>
      </p>
    </>
  );
}
