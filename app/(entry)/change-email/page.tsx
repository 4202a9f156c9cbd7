import type { ReactNode } from "react";
import { Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { Link } from "../../_components/link";
import { PageHeader } from "../../_components/page-header";
import { getDisplay, load, redirectThrough } from "../../_lib/api";
import { type PageProps, titled } from "../../_lib/page";
import { confirmEmailAction } from "../actions";
import { followLink, RefusedLink } from "../link";
import { entryTexts } from "../texts";

export const generateMetadata = titled((locale) => entryTexts[locale].changeEmail.title);

export default async function ChangeEmailPage(props: PageProps): Promise<ReactNode> {
  const t = entryTexts[(await getDisplay()).locale].changeEmail;
  if (!(await load((api) => api.account.me()))) await redirectThrough("/sign-in");
  const link = await followLink(props, (account, input) => account.emailLink(input));
  if ("refusal" in link) {
    return (
      <RefusedLink title={t.title} refusal={link.refusal}>
        <Link href="/account/security" className="button primary">
          {t.again}
        </Link>
      </RefusedLink>
    );
  }
  return (
    <>
      <PageHeader title={t.title} lead={t.lead(link.found.email)} />
      <Form action={confirmEmailAction} hidden={{ token: link.token }}>
        <Submit className="button primary">{t.title}</Submit>
      </Form>
    </>
  );
}
