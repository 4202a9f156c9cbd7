import type { ReactNode } from "react";
import { Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { Link } from "../../_components/link";
import { PageHeader } from "../../_components/page-header";
import { getDisplay } from "../../_lib/api";
import { type PageProps, titled } from "../../_lib/page";
import { resetPasswordAction } from "../actions";
import { NewPasswordField } from "../fields";
import { followLink, RefusedLink } from "../link";
import { entryTexts } from "../texts";

export const generateMetadata = titled((locale) => entryTexts[locale].reset.title);

export default async function ResetPasswordPage(props: PageProps): Promise<ReactNode> {
  const { locale } = await getDisplay();
  const { reset, newPassword } = entryTexts[locale];
  const link = await followLink(props, (account, input) => account.resetLink(input));
  if ("refusal" in link) {
    return (
      <RefusedLink title={reset.title} refusal={link.refusal}>
        <Link href="/forgot-password" className="button primary">
          {reset.again}
        </Link>
      </RefusedLink>
    );
  }
  return (
    <>
      <PageHeader title={reset.title} lead={reset.lead(link.found.email)} />
      <Form action={resetPasswordAction} hidden={{ token: link.token }}>
        <NewPasswordField locale={locale} label={newPassword} email={link.found.email} />
        <Submit className="button primary">{reset.submit}</Submit>
      </Form>
    </>
  );
}
