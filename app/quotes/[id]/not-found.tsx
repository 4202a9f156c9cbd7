import type { ReactNode } from "react";
import { quoteTexts } from "@/lib/quote/texts";
import { PageHeader } from "../../_components/page-header";
import { getDisplay } from "../../_lib/api";
import { VerifyNotice } from "../../account/verify-notice";
import { myQuoteTexts } from "../texts";

/** Says the same whether or not the quote exists. */
export default async function QuoteNotFound(): Promise<ReactNode> {
  const { locale } = await getDisplay();
  const t = myQuoteTexts[locale];
  return (
    <>
      <PageHeader title={t.missing} lead={t.missingHelp} back={{ href: "/quotes", label: quoteTexts[locale].quotes }} />
      <VerifyNotice />
    </>
  );
}
