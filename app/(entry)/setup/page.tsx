import type { ReactNode } from "react";
import { Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { PageHeader } from "../../_components/page-header";
import { getDisplay } from "../../_lib/api";
import { type PageProps, titled } from "../../_lib/page";
import { createFirstAdminAction } from "../actions";
import { NewAccountFields } from "../fields";
import { followLink, RefusedLink } from "../link";
import { entryTexts } from "../texts";

export const generateMetadata = titled((locale) => entryTexts[locale].setup.title);

export default async function SetupPage(props: PageProps): Promise<ReactNode> {
  const { locale } = await getDisplay();
  const { setup, signUp } = entryTexts[locale];
  const link = await followLink(props, (account, input) => account.firstAdminLink(input));
  if ("refusal" in link) {
    return (
      <RefusedLink title={setup.title} refusal={link.refusal}>
        <p>{setup.again}</p>
      </RefusedLink>
    );
  }
  return (
    <>
      <PageHeader title={setup.title} lead={setup.lead} />
      <Form action={createFirstAdminAction} hidden={{ token: link.token }}>
        <NewAccountFields locale={locale} />
        <Submit className="button primary">{signUp.title}</Submit>
      </Form>
    </>
  );
}
