import type { ReactNode } from "react";
import { auditActionTexts } from "@/lib/audit/actions";
import { formatInstant } from "@/lib/i18n/dates";
import { DASH } from "@/lib/quantities/numbers";
import { SearchForm } from "../../_components/list";
import { PageHeader } from "../../_components/page-header";
import { PagedTable } from "../../_components/paged-table";
import { getDisplay, load } from "../../_lib/api";
import { listInputOf, type PageProps, queryOf, titled } from "../../_lib/page";
import { describeDetails } from "./details";
import { auditTexts } from "./texts";

export const generateMetadata = titled((locale) => auditTexts[locale].title);

export default async function AuditPage(props: PageProps): Promise<ReactNode> {
  const { locale } = await getDisplay();
  const query = await queryOf(props);
  const [entries, { timeZone }] = await load((api) =>
    Promise.all([api.audit.list(listInputOf(query)), api.seller.brand()]),
  );
  const t = auditTexts[locale];
  return (
    <>
      <PageHeader title={t.title} lead={t.lead} />
      <SearchForm query={query} locale={locale} label={t.search} />
      <PagedTable
        path="/admin/audit"
        query={query}
        locale={locale}
        list={entries}
        label={t.title}
        headings={[t.when, t.who, t.action, t.subject, t.details]}
        empty={t.empty}
      >
        {entries.rows.map(({ id, at, actorName, action, subject, details }) => (
          <tr key={id}>
            <td className="whitespace-nowrap">{formatInstant(at, locale, timeZone)}</td>
            <td className="user-text min-w-36">{actorName ?? t.commandLine}</td>
            <td className="min-w-40 font-medium">{auditActionTexts[locale][action]}</td>
            <td className="user-text min-w-44">{subject || DASH}</td>
            <td className="user-text min-w-44 text-muted">{describeDetails(details, locale)}</td>
          </tr>
        ))}
      </PagedTable>
    </>
  );
}
