import type { ReactNode } from "react";
import { Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { PageHeader } from "../../_components/page-header";
import { getDisplay, load } from "../../_lib/api";
import { titled } from "../../_lib/page";
import { requestResetAction } from "../actions";
import { EmailField } from "../fields";
import { entryTexts } from "../texts";

export const generateMetadata = titled((locale) => entryTexts[locale].forgot.title);

export default async function ForgotPasswordPage(): Promise<ReactNode> {
  const { locale } = await getDisplay();
  const { forgot, signIn } = entryTexts[locale];
  const { sendsMail } = await load((api) => api.seller.brand());
  return (
    <>
      <PageHeader
        title={forgot.title}
        lead={sendsMail ? forgot.lead : forgot.notMailed}
        back={{ href: "/sign-in", label: signIn.title }}
      />
      <Form action={requestResetAction}>
        <EmailField locale={locale} />
        <Submit className="button primary">{forgot.submit}</Submit>
      </Form>
    </>
  );
}
