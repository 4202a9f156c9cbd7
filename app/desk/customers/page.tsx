import type { ReactNode } from "react";
import { formatTaxId } from "@/lib/input/tax-id";
import { DASH } from "@/lib/quantities/numbers";
import { deskTexts } from "@/lib/quote/desk.texts";
import { quoteTexts } from "@/lib/quote/texts";
import { Link } from "../../_components/link";
import { DataTable, EmptyState, Pager, SearchForm } from "../../_components/list";
import { getDisplay, load } from "../../_lib/api";
import { listInputOf, type PageProps, queryOf, titled } from "../../_lib/page";
import { requestTexts } from "../../quotes/_request/texts";
import { DeskHeader } from "../desk-header";
import { customerTexts } from "./texts";

export const generateMetadata = titled((locale) => customerTexts[locale].title);

export default async function CustomersPage(props: PageProps): Promise<ReactNode> {
  const [query, { locale }] = await Promise.all([queryOf(props), getDisplay()]);
  const input = listInputOf(query);
  const { rows, page, hasMore } = await load((api) => api.customer.list(input));
  const t = customerTexts[locale];
  const isNarrowed = input.search !== "" || page > 1;
  return (
    <>
      <DeskHeader section="customers" locale={locale}>
        <Link href="/desk/customers/import" className="button">
          {t.import}
        </Link>
        <Link href="/desk/customers/new" className="button">
          {deskTexts[locale].newCustomer}
        </Link>
      </DeskHeader>
      <SearchForm query={query} locale={locale} label={t.search} />
      {rows.length > 0 ? (
        <DataTable label={t.title}>
          <thead>
            <tr>
              <th>{quoteTexts[locale].customer}</th>
              <th className="max-md:hidden">{requestTexts[locale].fields.taxId.label}</th>
              <th>{t.contacts}</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ id, name, taxId, contacts: [first, ...others] }) => (
              <tr key={id} className="align-top wrap-anywhere">
                <th scope="row">
                  <Link href={`/desk/customers/${id}`}>{name || DASH}</Link>
                </th>
                <td className="whitespace-nowrap max-md:hidden">{formatTaxId(taxId) || DASH}</td>
                <td>
                  {first?.name} {others.length > 0 && `+${others.length}`}
                  <p className="help">{[first?.phone, first?.email].filter(Boolean).join(" · ")}</p>
                </td>
              </tr>
            ))}
          </tbody>
        </DataTable>
      ) : (
        <EmptyState title={isNarrowed ? t.noMatch : t.empty}>{isNarrowed ? t.noMatchHelp : t.emptyHelp}</EmptyState>
      )}
      <Pager path="/desk/customers" query={query} locale={locale} page={page} hasMore={hasMore} />
    </>
  );
}
