import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { formatInstant } from "@/lib/i18n/dates";
import { DELIVERY_LOG_DAYS, EVENT_NAMES } from "@/lib/webhooks/events";
import { Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { Link } from "../../_components/link";
import { SearchForm } from "../../_components/list";
import { PageHeader } from "../../_components/page-header";
import { PagedTable } from "../../_components/paged-table";
import { Badge } from "../../_components/status";
import { getDisplay, load } from "../../_lib/api";
import { listInputOf, type PageProps, queryOf, titled } from "../../_lib/page";
import { keyTexts } from "../../account/keys/texts";
import { redeliverAction } from "./actions";
import { Endpoints } from "./endpoints";
import { webhookTexts } from "./texts";

export const generateMetadata = titled((locale) => webhookTexts[locale].title);

const TONES = { delivered: "pass", waiting: "neutral", givenUp: "fail" } as const;

function describeOutcome(outcome: string, locale: Locale): string {
  const t = webhookTexts[locale];
  if (outcome === "refusedAddress" || outcome === "timeout") return t[outcome];
  return /^\d/.test(outcome)
    ? `HTTP ${outcome}${outcome.startsWith("3") ? `, ${t.redirect}` : ""}`
    : t.unreached(outcome);
}

export default async function WebhooksPage(props: PageProps): Promise<ReactNode> {
  const [query, { locale }] = await Promise.all([queryOf(props), getDisplay()]);
  const [deliveries, { timeZone }] = await load((api) =>
    Promise.all([api.webhook.deliveries(listInputOf(query)), api.seller.brand()]),
  );
  const t = webhookTexts[locale];
  const when = (instant: string): string => formatInstant(instant, locale, timeZone);
  return (
    <>
      <PageHeader title={t.title} lead={t.lead}>
        <Link href="/account/keys" className="button">
          {keyTexts[locale].title}
        </Link>
      </PageHeader>
      <Endpoints locale={locale} />
      <div>
        <h2>{t.log}</h2>
        <p className="text-muted">{t.logLead(DELIVERY_LOG_DAYS)}</p>
      </div>
      <SearchForm query={query} locale={locale} label={t.search} />
      <PagedTable
        path="/admin/webhooks"
        query={query}
        locale={locale}
        list={deliveries}
        label={t.log}
        headings={t.headings}
        empty={t.empty}
      >
        {deliveries.rows.map(({ id, createdAt, event, quoteNumber, url, state, attempts, outcome, nextAttemptAt }) => (
          <tr key={id}>
            <th scope="row" className="min-w-36">
              {EVENT_NAMES[event][locale]}
              <p className="help font-normal">{[quoteNumber, when(createdAt)].filter(Boolean).join(" · ")}</p>
            </th>
            <td className="min-w-36">
              <Badge tone={state === "waiting" && outcome ? "warn" : TONES[state]}>{t.states[state]}</Badge>
              <p className="help">
                {outcome && t.attempt(attempts, describeOutcome(outcome, locale))}{" "}
                {outcome && nextAttemptAt && t.nextAttempt(when(nextAttemptAt))}
              </p>
            </td>
            <td className="user-text min-w-44">
              {url}
              <p className="help">webhook-id {id}</p>
            </td>
            <td>
              <Form action={redeliverAction} hidden={{ id }} className="row">
                <Submit className="button small">{t.redeliver}</Submit>
              </Form>
            </td>
          </tr>
        ))}
      </PagedTable>
    </>
  );
}
