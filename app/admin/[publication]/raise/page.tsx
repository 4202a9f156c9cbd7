import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { PRICE_GROUPS } from "@/lib/prices/adjust";
import { Field, Select, Submit } from "../../../_components/form/controls";
import { Form } from "../../../_components/form/form";
import { PageHeader } from "../../../_components/page-header";
import { getDisplay, load } from "../../../_lib/api";
import { listInputOf, queryOf, titled } from "../../../_lib/page";
import { adjustPricesAction } from "../actions";
import { publicationOfPage, type PublicationPageProps } from "../publication";
import { publicationTexts } from "../texts";
import { adjustTexts } from "./texts";

export const generateMetadata = titled((locale) => publicationTexts[locale].adjust);

export default async function AdjustPricesPage(props: PublicationPageProps): Promise<ReactNode> {
  const [publication, query, { locale }] = await Promise.all([publicationOfPage(props), queryOf(props), getDisplay()]);
  if (publication !== "prices") notFound();
  const t = adjustTexts[locale];
  const { revision } = await load((api) => api.draft.review({ book: publication }));
  return (
    <>
      <PageHeader
        title={publicationTexts[locale].adjust}
        lead={t.lead}
        back={{ href: "/admin/prices", label: publicationTexts[locale].title.prices }}
      />
      <Form action={adjustPricesAction} hidden={{ revision }} className="card stack max-w-md">
        <Field name="percent" label={t.percent} help={t.percentHelp} unit="%" required />
        <Select
          name="group"
          label={t.group}
          help={t.groupHelp}
          options={PRICE_GROUPS.map((value) => ({ value, label: t.groups[value] }))}
        />
        <Field
          name="search"
          label={t.search}
          help={t.searchHelp}
          defaultValue={listInputOf(query).search}
          maxLength={200}
        />
        <Submit>{t.apply}</Submit>
      </Form>
    </>
  );
}
