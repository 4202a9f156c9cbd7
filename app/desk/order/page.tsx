import type { ReactNode } from "react";
import { deskTexts } from "@/lib/quote/desk.texts";
import { Link } from "../../_components/link";
import { PageHeader } from "../../_components/page-header";
import { Notice } from "../../_components/status";
import { getDisplay, load } from "../../_lib/api";
import { type PageProps, queryOf, titled } from "../../_lib/page";
import { OrderForm } from "./order-form";
import { orderTexts } from "./texts";

export const generateMetadata = titled((locale) => deskTexts[locale].phoneOrder);

/** `?customer=ID&contact=ID` starts it with that customer. */
export default async function PhoneOrderPage(props: PageProps): Promise<ReactNode> {
  const [query, { locale }] = await Promise.all([queryOf(props), getDisplay()]);
  const id = query.get("customer");
  const customer = id ? await load((api) => api.customer.get({ id })) : undefined;
  const contact = customer?.contacts.find((known) => known.id === query.get("contact")) ?? customer?.contacts[0];
  const terms = await load((api) => api.desk.terms({ recordId: contact && customer?.id }));
  const [t, desk] = [orderTexts[locale], deskTexts[locale]];
  return (
    <>
      <PageHeader title={desk.phoneOrder} lead={t.lead} back={{ href: "/desk", label: desk.title }}>
        <Link href="/desk/new" className="button">
          {t.fromConfiguration}
        </Link>
      </PageHeader>
      <noscript>
        <Notice tone="warn">{t.noScript}</Notice>
      </noscript>
      <OrderForm
        formKey={crypto.randomUUID()}
        first={customer && contact && { customer, contact }}
        firstTerms={terms}
      />
    </>
  );
}
