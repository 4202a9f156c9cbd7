import type { ReactNode } from "react";
import { formatInstant } from "@/lib/i18n/dates";
import { Checkbox, Field, Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { ShownOnce } from "../../_components/form/shown-once";
import { SearchForm } from "../../_components/list";
import { PageHeader } from "../../_components/page-header";
import { PagedTable } from "../../_components/paged-table";
import { getDisplay, load } from "../../_lib/api";
import { listInputOf, type PageProps, queryOf, titled } from "../../_lib/page";
import { IdentityFields } from "../identity-fields";
import { myAccountTexts } from "../texts";
import { createKeyAction, revokeKeyAction } from "./actions";
import { keyTexts } from "./texts";

export const generateMetadata = titled((locale) => keyTexts[locale].title);

export default async function KeysPage(props: PageProps): Promise<ReactNode> {
  const [query, { locale }] = await Promise.all([queryOf(props), getDisplay()]);
  const [keys, factor, { timeZone }] = await load((api) =>
    Promise.all([api.apiKey.list(listInputOf(query)), api.account.secondFactor(), api.seller.brand()]),
  );
  const t = keyTexts[locale];
  return (
    <>
      <PageHeader title={t.title} lead={t.lead} back={{ href: "/account", label: myAccountTexts[locale].title }}>
        <a href="/api/openapi.json" className="button">
          {t.description}
        </a>
      </PageHeader>
      <div className="grid items-start gap-5 lg:grid-cols-[minmax(0,1fr)_26rem]">
        <div className="stack min-w-0">
          <SearchForm query={query} locale={locale} label={t.search} />
          <PagedTable
            path="/account/keys"
            query={query}
            locale={locale}
            list={keys}
            label={t.title}
            headings={[t.name, t.owner, t.access, t.lastUse, t.actions]}
            empty={t.empty}
          >
            {keys.rows.map(({ id, name, ending, email, readOnly, createdAt, lastUsedAt }) => (
              <tr key={id}>
                <th scope="row" className="user-text min-w-40">
                  {name}
                  <p className="help font-normal">
                    …{ending} · {t.createdAt(formatInstant(createdAt, locale, timeZone))}
                  </p>
                </th>
                <td>{email}</td>
                <td>{readOnly ? t.readOnly : t.readWrite}</td>
                <td className="whitespace-nowrap">
                  {lastUsedAt ? formatInstant(lastUsedAt, locale, timeZone) : t.never}
                </td>
                <td>
                  <Form action={revokeKeyAction} hidden={{ id }} className="row">
                    <Submit className="button small danger" aria-label={`${t.revoke}: ${name}`}>
                      {t.revoke}
                    </Submit>
                  </Form>
                </td>
              </tr>
            ))}
          </PagedTable>
        </div>
        <section className="card stack">
          <h2>{t.create}</h2>
          <Form action={createKeyAction} clearWhenDone>
            <Field name="name" label={t.name} help={t.nameHelp} maxLength={100} autoComplete="off" required />
            <Checkbox name="readOnly" label={t.readOnly} />
            <IdentityFields locale={locale} withCode={factor.isOn} />
            <Submit>{t.create}</Submit>
            <ShownOnce label={t.copyNow} />
          </Form>
        </section>
      </div>
    </>
  );
}
