import type { ReactNode } from "react";
import { Link } from "../../_components/link";
import { PageHeader } from "../../_components/page-header";
import { Notice } from "../../_components/status";
import { getDisplay, load } from "../../_lib/api";
import { hrefWith } from "../../_lib/href";
import { type PageProps, queryOf, titled } from "../../_lib/page";
import { VerifyNotice } from "../../account/verify-notice";
import { followLink, RefusedLink } from "../link";
import { entryTexts } from "../texts";

export const generateMetadata = titled((locale) => entryTexts[locale].verify.title);

/** Opening it is enough: a mail scanner that follows the link has no session, and so verifies nothing. */
export default async function VerifyPage(props: PageProps): Promise<ReactNode> {
  const { verify, signIn, forgot } = entryTexts[(await getDisplay()).locale];
  if (!(await load((api) => api.account.me()))) {
    const next = hrefWith("/verify", await queryOf(props));
    return (
      <>
        <PageHeader title={verify.title} lead={verify.signInFirst} />
        <Link href={hrefWith("/sign-in", "", { next })} className="button primary">
          {signIn.title}
        </Link>
        <p className="border-t border-line pt-4">{verify.notMine}</p>
        <Link href="/forgot-password" className="button">
          {forgot.title}
        </Link>
      </>
    );
  }
  const link = await followLink(props, (account, input) => account.verifyEmail(input));
  if ("refusal" in link) {
    return (
      <RefusedLink title={verify.title} refusal={link.refusal}>
        <VerifyNotice />
      </RefusedLink>
    );
  }
  return (
    <>
      <PageHeader title={verify.title} />
      <Notice tone="pass">{verify.done}</Notice>
      <Link href="/quotes" className="button primary">
        {verify.toQuotes}
      </Link>
    </>
  );
}
