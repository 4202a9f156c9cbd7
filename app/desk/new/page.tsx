import type { ReactNode } from "react";
import { requestTexts } from "@/app/quotes/_request/texts";
import { deskTexts } from "@/lib/quote/desk.texts";
import { Field, Submit, TextArea } from "../../_components/form/controls";
import { PageHeader } from "../../_components/page-header";
import { getDisplay, load } from "../../_lib/api";
import { type PageProps, queryOf, titled } from "../../_lib/page";
import { startAction } from "../../quotes/_request/actions";
import { ContactFields, LanguageField } from "../../quotes/_request/contact-fields";
import { OpeningForm } from "../../quotes/_request/opening-form";

export const generateMetadata = titled((locale) => deskTexts[locale].start);

export default async function StartPage(props: PageProps): Promise<ReactNode> {
  // Reading a staff procedure keeps everybody else off the page.
  const [query, display] = await Promise.all([queryOf(props), getDisplay(), load((api) => api.quote.assignees())]);
  const { locale } = display;
  const t = requestTexts[locale];
  const desk = deskTexts[locale];
  return (
    <>
      <PageHeader title={desk.start} lead={t.startLead} back={{ href: "/desk", label: desk.title }} />
      <OpeningForm path="/desk/new" query={query} action={startAction} display={display}>
        <Field name="email" type="email" label={t.email} help={t.emailHelp} autoComplete="off" />
        <LanguageField chosen={locale} locale={locale} />
        <ContactFields path="contact" locale={locale} />
        <TextArea name="message" label={t.message} help={t.startMessageHelp} className="sm:col-span-2" />
        <Submit className="button primary sm:justify-self-start">{t.start}</Submit>
      </OpeningForm>
    </>
  );
}
