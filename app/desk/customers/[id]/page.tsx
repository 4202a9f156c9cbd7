import type { ReactNode } from "react";
import { internationalNumber, whatsAppUrl } from "@/lib/customers/phone";
import type { Locale } from "@/lib/i18n";
import { formatTaxId } from "@/lib/input/tax-id";
import { deskTexts } from "@/lib/quote/desk.texts";
import { quoteTexts } from "@/lib/quote/texts";
import { formatPercent } from "@/lib/quote/total-rows";
import type { Customer } from "@/server/customers/list";
import { Submit } from "../../../_components/form/controls";
import { Form } from "../../../_components/form/form";
import { Icon } from "../../../_components/icon";
import { Link } from "../../../_components/link";
import { EmptyState, Facts, Pager, SearchForm } from "../../../_components/list";
import { PageHeader } from "../../../_components/page-header";
import { Badge, Notice } from "../../../_components/status";
import { getDisplay, load } from "../../../_lib/api";
import { listInputOf, type PageProps, queryOf, titled } from "../../../_lib/page";
import { requestTexts } from "../../../quotes/_request/texts";
import { QuoteTable } from "../../../quotes/_view/quote-table";
import { mergeAction } from "../actions";
import { customerTexts } from "../texts";
import { PersonalData } from "./personal-data";
import { Purchases } from "./purchases";

export const generateMetadata = titled((locale) => customerTexts[locale].title);

function Contacts({ customer, locale }: { customer: Customer; locale: Locale }): ReactNode {
  const t = customerTexts[locale];
  return (
    <ul className="stack gap-3">
      {customer.contacts.map(({ id, name, phone, email, hasAccount }) => (
        <li key={id} className="flex items-start justify-between gap-2">
          <div className="min-w-0 wrap-anywhere">
            <p className="font-medium">
              {name} {hasAccount && <Badge tone="info">{t.hasAccount}</Badge>}
            </p>
            <p className="text-muted">{[phone, email].filter(Boolean).join(" · ")}</p>
          </div>
          <div className="flex shrink-0 gap-1">
            {internationalNumber(phone) && (
              <a href={whatsAppUrl(phone, "")} target="_blank" rel="noreferrer" className="button quiet small">
                WhatsApp<span className="sr-only">: {name}</span>
              </a>
            )}
            <Link href={`/desk/order?customer=${customer.id}&contact=${id}`} className="button small">
              {t.quoteFor}
              <span className="sr-only">: {name}</span>
            </Link>
          </div>
        </li>
      ))}
    </ul>
  );
}

export default async function CustomerPage(props: PageProps<{ id: string }>): Promise<ReactNode> {
  const [params, query, { locale }] = await Promise.all([props.params, queryOf(props), getDisplay()]);
  const customer = await load((api) => api.customer.get(params));
  const { id, twins, freight, discountPercent } = customer;
  const input = listInputOf(query);
  const [{ rows, page, hasMore }, me] = await load((api) =>
    Promise.all([api.quote.inbox({ ...input, customer: id }), api.account.me()]),
  );
  const [t, words, { fields }] = [customerTexts[locale], quoteTexts[locale], requestTexts[locale]];
  const facts = [
    { label: fields.taxId.label, value: formatTaxId(customer.taxId) },
    { label: fields.address.label, value: customer.address },
    { label: words.paymentTerms, value: customer.paymentTerms || t.asSeller },
    { label: words.freight, value: freight ? words.freightTerms[freight] : t.asSeller },
    { label: words.discount, value: formatPercent(discountPercent, locale) },
  ];
  return (
    <>
      <PageHeader title={customer.name} back={{ href: "/desk/customers", label: t.title }}>
        <Link href={`/desk/customers/${id}/edit`} className="button">
          {t.edit}
        </Link>
        <Link href={`/desk/order?customer=${id}`} className="button primary">
          <Icon name="plus" />
          {deskTexts[locale].phoneOrder}
        </Link>
      </PageHeader>
      {twins.length > 0 && (
        <Notice tone="info" title={t.twins}>
          <p className="help mb-2">{t.twinsHelp}</p>
          {twins.map((twin) => (
            <Form
              key={twin.id}
              action={mergeAction}
              hidden={{ id, otherId: twin.id }}
              className="row py-1 wrap-anywhere"
            >
              <Link href={`/desk/customers/${twin.id}`}>{twin.name}</Link>
              {twin.contacts.map(({ name, email }) => email || name).join(", ")}
              <Submit className="button small">{t.merge}</Submit>
            </Form>
          ))}
        </Notice>
      )}
      <div className="grid gap-4 lg:grid-cols-2">
        <section className="card stack gap-3 whitespace-pre-line">
          <h2>{t.details}</h2>
          <Facts rows={facts.filter(({ value }) => value !== "")} />
        </section>
        <section className="card stack gap-3">
          <h2>{t.contacts}</h2>
          <Contacts customer={customer} locale={locale} />
        </section>
      </div>
      <section className="stack gap-3">
        <h2>{words.quotes}</h2>
        {(hasMore || query.size > 0) && <SearchForm query={query} locale={locale} label={words.search} />}
        {rows.length > 0 ? (
          <QuoteTable rows={rows} path="/desk" locale={locale} />
        ) : (
          <EmptyState title={query.size > 0 ? words.noMatch : t.noQuotes} />
        )}
        <Pager path={`/desk/customers/${id}`} query={query} locale={locale} page={page} hasMore={hasMore} />
      </section>
      <section className="stack gap-2">
        <h2>{t.purchases}</h2>
        <Purchases purchases={customer.purchases} locale={locale} />
      </section>
      {me?.role === "admin" && <PersonalData customer={customer} locale={locale} />}
    </>
  );
}
