import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { PRICE_GROUPS } from "@/lib/prices/raise";
import { raiseTexts } from "@/lib/texts/raise";
import { workshopTexts } from "@/lib/texts/workshop";
import { Field, Select, Submit } from "../../../_components/form/controls";
import { Form } from "../../../_components/form/form";
import { PageHeader } from "../../../_components/page-header";
import { getDisplay, load } from "../../../_lib/api";
import { listInputOf, queryOf, titled } from "../../../_lib/page";
import { raiseAction } from "../actions";
import { bookOfPage, type BookPageProps } from "../book";

export const generateMetadata = titled((locale) => workshopTexts[locale].raise);

export default async function RaisePage(props: BookPageProps): Promise<ReactNode> {
  const [book, query, { locale }] = await Promise.all([bookOfPage(props), queryOf(props), getDisplay()]);
  if (book !== "prices") notFound();
  const t = raiseTexts[locale];
  const { revision } = await load((api) => api.draft.review({ book }));
  return (
    <>
      <PageHeader
        title={workshopTexts[locale].raise}
        lead={t.lead}
        back={{ href: "/admin/prices", label: workshopTexts[locale].title.prices }}
      />
      <Form action={raiseAction} hidden={{ revision }} className="card stack max-w-md">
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
