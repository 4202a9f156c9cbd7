import type { ReactNode } from "react";
import { availabilityText, availabilityTexts } from "@/lib/availability/texts";
import { formatInstant } from "@/lib/i18n/dates";
import { MAX_FILE_BYTES, MAX_FILE_MB } from "@/lib/tables/import/grid";
import { Checkbox, Field, Submit } from "../../_components/form/controls";
import { FileField } from "../../_components/form/file-field";
import { Form } from "../../_components/form/form";
import { SearchForm } from "../../_components/list";
import { PageHeader } from "../../_components/page-header";
import { PagedTable } from "../../_components/paged-table";
import { Badge } from "../../_components/status";
import { getDisplay, load } from "../../_lib/api";
import { listInputOf, type PageProps, queryOf, titled } from "../../_lib/page";
import { importAvailabilityAction, showAvailabilityAction } from "./actions";
import { stockPageTexts } from "./texts";

export const generateMetadata = titled((locale) => availabilityTexts[locale].title);

export default async function AvailabilityPage(props: PageProps): Promise<ReactNode> {
  const [query, { locale }] = await Promise.all([queryOf(props), getDisplay()]);
  const [items, { showAvailability, timeZone }] = await load((api) =>
    Promise.all([api.availability.list(listInputOf(query)), api.seller.get()]),
  );
  const [t, { title, label }] = [stockPageTexts[locale], availabilityTexts[locale]];
  return (
    <>
      <PageHeader title={title} lead={t.lead} />
      <div className="grid items-start gap-5 lg:grid-cols-[24rem_minmax(0,1fr)]">
        <div className="stack min-w-0 gap-5">
          <Form
            action={showAvailabilityAction}
            hidden={{ show: String(!showAvailability) }}
            className="card stack gap-1"
          >
            <div className="flex items-center justify-between gap-4">
              <h2 id="show">{t.show}</h2>
              <button role="switch" aria-checked={showAvailability} aria-labelledby="show" className="switch" />
            </div>
            <p className="help">{t.showHelp}</p>
          </Form>
          <Form action={importAvailabilityAction} className="card stack">
            <h2>{t.import}</h2>
            <FileField
              label={t.file}
              help={t.fileHelp}
              extensions={["xlsx", "xls", "ods", "csv", "tsv", "txt"]}
              maxBytes={MAX_FILE_BYTES}
              tooLarge={t.tooLarge(MAX_FILE_MB)}
            />
            <Field name="sheet" label={t.sheet} help={t.sheetHelp} autoComplete="off" />
            <Checkbox name="replace" label={t.replace} help={t.replaceHelp} defaultChecked />
            <Submit>{t.import}</Submit>
          </Form>
        </div>
        <div className="stack min-w-0">
          <SearchForm query={query} locale={locale} label={t.code} />
          <PagedTable
            path="/admin/availability"
            query={query}
            locale={locale}
            list={items}
            label={title}
            headings={[t.code, label, t.updatedAt]}
            empty={t.empty}
          >
            {items.rows.map((item) => (
              <tr key={item.code}>
                <th scope="row">{item.code}</th>
                <td>
                  <Badge tone={item.inStock ? "pass" : "neutral"}>{availabilityText(item, locale)}</Badge>
                </td>
                <td className="whitespace-nowrap">{formatInstant(item.updatedAt, locale, timeZone)}</td>
              </tr>
            ))}
          </PagedTable>
        </div>
      </div>
    </>
  );
}
