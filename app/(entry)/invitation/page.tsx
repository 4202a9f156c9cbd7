import type { ReactNode } from "react";
import { accountTexts } from "@/lib/accounts/texts";
import { Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { Link } from "../../_components/link";
import { PageHeader } from "../../_components/page-header";
import { getDisplay } from "../../_lib/api";
import { type PageProps, titled } from "../../_lib/page";
import { acceptInvitationAction } from "../actions";
import { NameField, NewPasswordField } from "../fields";
import { followLink, RefusedLink } from "../link";
import { entryTexts } from "../texts";

export const generateMetadata = titled((locale) => entryTexts[locale].invitation.title);

export default async function InvitationPage(props: PageProps): Promise<ReactNode> {
  const { locale } = await getDisplay();
  const { invitation, password, signIn, signUp } = entryTexts[locale];
  const link = await followLink(props, (account, input) => account.invitationLink(input));
  if ("refusal" in link) {
    return (
      <RefusedLink title={invitation.title} refusal={link.refusal}>
        <p>{invitation.again}</p>
        <Link href="/sign-in" className="button">
          {signIn.title}
        </Link>
      </RefusedLink>
    );
  }
  const { email, role } = link.found;
  return (
    <>
      <PageHeader title={invitation.title} lead={invitation.lead(email, accountTexts[locale].roles[role])} />
      <Form action={acceptInvitationAction} hidden={{ token: link.token }}>
        <NameField locale={locale} />
        <NewPasswordField locale={locale} label={password} email={email} />
        <Submit className="button primary">{signUp.title}</Submit>
      </Form>
    </>
  );
}
