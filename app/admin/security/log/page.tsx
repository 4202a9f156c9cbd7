import type { ReactNode } from "react";
import { securityEventTexts } from "@/lib/accounts/security-events";
import { formatInstant } from "@/lib/i18n/dates";
import { DASH } from "@/lib/quantities/numbers";
import { SearchForm } from "../../../_components/list";
import { PageHeader } from "../../../_components/page-header";
import { PagedTable } from "../../../_components/paged-table";
import { getDisplay, load } from "../../../_lib/api";
import { listInputOf, type PageProps, queryOf, titled } from "../../../_lib/page";
import { auditTexts } from "../../audit/texts";
import { securityRuleTexts } from "../texts";

export const generateMetadata = titled((locale) => securityRuleTexts[locale].log);

export default async function SecurityLogPage(props: PageProps): Promise<ReactNode> {
  const [{ locale }, query] = await Promise.all([getDisplay(), queryOf(props)]);
  const events = await load((api) => api.security.log(listInputOf(query)));
  const { timeZone } = await load((api) => api.seller.brand());
  const t = securityRuleTexts[locale];
  const { when, who, details, empty, commandLine } = auditTexts[locale];
  return (
    <>
      <PageHeader title={t.log} lead={t.logLead} back={{ href: "/admin/security", label: t.title }} />
      <SearchForm query={query} locale={locale} label={t.search} />
      <PagedTable
        path="/admin/security/log"
        query={query}
        locale={locale}
        list={events}
        label={t.log}
        headings={[when, t.event, who, t.from, details]}
        empty={empty}
      >
        {events.rows.map(({ id, at, kind, email, address, detail }) => (
          <tr key={id}>
            <td className="whitespace-nowrap">{formatInstant(at, locale, timeZone)}</td>
            <td className="min-w-40 font-medium">{securityEventTexts[locale][kind]}</td>
            <td className="user-text min-w-52">{email || DASH}</td>
            <td>{address || commandLine}</td>
            <td className="user-text min-w-40 text-muted">{detail}</td>
          </tr>
        ))}
      </PagedTable>
    </>
  );
}
