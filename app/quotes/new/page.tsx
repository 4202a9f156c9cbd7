import type { ReactNode } from "react";
import { isStaff } from "@/lib/accounts/roles";
import { formatTaxId } from "@/lib/input/tax-id";
import { Checkbox, Submit, TextArea } from "../../_components/form/controls";
import { Link } from "../../_components/link";
import { PageHeader } from "../../_components/page-header";
import { getDisplay, load, redirectThrough } from "../../_lib/api";
import { hrefWith } from "../../_lib/href";
import { type PageProps, queryOf, titled } from "../../_lib/page";
import { requestAction } from "../_request/actions";
import { ContactFields } from "../_request/contact-fields";
import { OpeningForm } from "../_request/opening-form";
import { requestTexts } from "../_request/texts";
import { myQuoteTexts } from "../texts";

export const generateMetadata = titled((locale) => myQuoteTexts[locale].request);

export default async function RequestPage(props: PageProps): Promise<ReactNode> {
  const [query, display, me] = await Promise.all([queryOf(props), getDisplay(), load((api) => api.account.me())]);
  if (!me) return redirectThrough("/sign-up");
  const { sendsMail } = await load((api) => api.seller.brand());
  const { locale } = display;
  const t = requestTexts[locale];
  return (
    <>
      <PageHeader title={myQuoteTexts[locale].request} lead={sendsMail ? t.lead : t.leadWithoutMail}>
        {isStaff(me.role) && (
          <Link href={hrefWith("/desk/new", query)} className="button primary">
            {t.forCustomer}
          </Link>
        )}
      </PageHeader>
      <OpeningForm path="/quotes/new" query={query} action={requestAction} display={display}>
        <ContactFields path="contact" contact={{ ...me, taxId: formatTaxId(me.taxId) }} own locale={locale} />
        <TextArea name="message" label={t.message} help={t.messageHelp} className="sm:col-span-2" />
        <Checkbox name="remember" label={t.remember} defaultChecked className="sm:col-span-2" />
        <Submit className="button primary sm:justify-self-start">{t.send}</Submit>
      </OpeningForm>
    </>
  );
}
