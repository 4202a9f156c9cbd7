import type { ReactNode } from "react";
import { PageHeader } from "../../../../_components/page-header";
import { getDisplay, load } from "../../../../_lib/api";
import { type PageProps, titled } from "../../../../_lib/page";
import { CustomerForm } from "../../customer-form";
import { customerTexts } from "../../texts";

export const generateMetadata = titled((locale) => customerTexts[locale].edit);

export default async function EditCustomerPage(props: PageProps<{ id: string }>): Promise<ReactNode> {
  const [{ id }, { locale }] = await Promise.all([props.params, getDisplay()]);
  const customer = await load((api) => api.customer.get({ id }));
  return (
    <>
      <PageHeader title={customerTexts[locale].edit} back={{ href: `/desk/customers/${id}`, label: customer.name }} />
      <CustomerForm key={customer.stamp} customer={customer} locale={locale} />
    </>
  );
}
