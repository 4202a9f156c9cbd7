import type { ReactNode } from "react";
import { formatInstant } from "@/lib/i18n/dates";
import { Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { SearchForm } from "../../_components/list";
import { PageHeader } from "../../_components/page-header";
import { PagedTable } from "../../_components/paged-table";
import { Badge } from "../../_components/status";
import { getDisplay, load } from "../../_lib/api";
import { listInputOf, type PageProps, queryOf, titled } from "../../_lib/page";
import { retryMailAction, sendTestMailAction } from "./actions";
import { outboxTexts } from "./texts";

export const generateMetadata = titled((locale) => outboxTexts[locale].title);

export default async function MailPage(props: PageProps): Promise<ReactNode> {
  const { locale } = await getDisplay();
  const query = await queryOf(props);
  const [outbox, { timeZone }] = await load((api) =>
    Promise.all([api.seller.outbox(listInputOf(query)), api.seller.brand()]),
  );
  const t = outboxTexts[locale];
  return (
    <>
      <PageHeader title={t.title} lead={t.lead}>
        {outbox.rows.some(({ givenUp }) => !givenUp) && (
          <Form action={retryMailAction}>
            <Submit>{t.retry}</Submit>
          </Form>
        )}
        <Form action={sendTestMailAction}>
          <Submit className="button self-start">{t.sendTest}</Submit>
        </Form>
      </PageHeader>
      <SearchForm query={query} locale={locale} label={t.search} />
      <PagedTable
        path="/admin/mail"
        query={query}
        locale={locale}
        list={outbox}
        label={t.title}
        headings={[t.queuedAt, t.recipient, t.subject, t.status]}
        empty={t.empty}
      >
        {outbox.rows.map(({ id, queuedAt, recipient, subject, lastError, givenUp }) => (
          <tr key={id}>
            <td className="whitespace-nowrap">{formatInstant(queuedAt, locale, timeZone)}</td>
            <td>{recipient}</td>
            <td className="user-text min-w-44">{subject}</td>
            <td className="user-text">
              {givenUp && <Badge tone="fail">{t.givenUp}</Badge>}
              {!givenUp && <Badge tone={lastError ? "warn" : "neutral"}>{lastError ? t.failed : t.waiting}</Badge>}
              <p className="help">{lastError}</p>
            </td>
          </tr>
        ))}
      </PagedTable>
    </>
  );
}
