import type { ReactNode } from "react";
import { CUSTOMER_COLUMNS } from "@/lib/customers/table";
import { MAX_FILE_BYTES, MAX_FILE_MB } from "@/lib/tables/import/grid";
import { Field, Submit } from "../../../_components/form/controls";
import { FileField } from "../../../_components/form/file-field";
import { Form } from "../../../_components/form/form";
import { PageHeader } from "../../../_components/page-header";
import { getDisplay, load } from "../../../_lib/api";
import { titled } from "../../../_lib/page";
import { customerTexts } from "../texts";
import { importAction } from "./actions";
import { Report } from "./report";
import { importTexts } from "./texts";

export const generateMetadata = titled((locale) => importTexts[locale].title);

export default async function ImportCustomersPage(): Promise<ReactNode> {
  // Reading a staff procedure keeps everybody else off the page.
  const [{ locale }] = await Promise.all([getDisplay(), load((api) => api.desk.terms())]);
  const t = importTexts[locale];
  return (
    <>
      <PageHeader
        title={t.title}
        lead={t.lead}
        back={{ href: "/desk/customers", label: customerTexts[locale].title }}
      />
      <Form action={importAction} className="stack max-w-4xl">
        <section className="card stack gap-3">
          <div className="grid gap-3 sm:grid-cols-[2fr_1fr]">
            <div>
              <FileField
                label={t.file}
                help={t.fileHelp(MAX_FILE_MB)}
                extensions={["xlsx", "xls", "ods", "csv", "tsv", "txt"]}
                maxBytes={MAX_FILE_BYTES}
                tooLarge={t.tooLarge(MAX_FILE_MB)}
              />
            </div>
            <Field name="sheet" label={t.sheet} help={t.sheetHelp} autoComplete="off" />
          </div>
          <p className="help">
            {t.columns}: {CUSTOMER_COLUMNS.map(({ label }) => label[locale]).join(", ")}. {t.columnsHelp}
          </p>
          <Submit className="button self-start">{t.check}</Submit>
        </section>
        <Report />
      </Form>
    </>
  );
}
