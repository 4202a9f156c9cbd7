import type { ReactNode } from "react";
import { deskTexts } from "@/lib/quote/desk.texts";
import { PageHeader } from "../../../_components/page-header";
import { getDisplay, load } from "../../../_lib/api";
import { titled } from "../../../_lib/page";
import { CustomerForm } from "../customer-form";
import { customerTexts } from "../texts";

export const generateMetadata = titled((locale) => deskTexts[locale].newCustomer);

export default async function NewCustomerPage(): Promise<ReactNode> {
  // Reading a staff procedure keeps everybody else off the page.
  const [{ locale }] = await Promise.all([getDisplay(), load((api) => api.desk.terms())]);
  return (
    <>
      <PageHeader
        title={deskTexts[locale].newCustomer}
        back={{ href: "/desk/customers", label: customerTexts[locale].title }}
      />
      <CustomerForm locale={locale} />
    </>
  );
}
