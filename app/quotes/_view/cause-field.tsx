import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { LOSS_CAUSES } from "@/lib/quote/status";
import { quoteTexts } from "@/lib/quote/texts";
import { Select } from "../../_components/form/controls";
import { myQuoteTexts } from "../texts";

/** Why a sale is lost. "No reply" is a cause that only sales can give. */
export function CauseField({ forStaff, locale }: { forStaff?: boolean; locale: Locale }): ReactNode {
  const t = myQuoteTexts[locale];
  const causes = LOSS_CAUSES.filter((cause) => forStaff || cause !== "silence");
  const options = causes.map((value) => ({ value, label: quoteTexts[locale].causes[value] }));
  return <Select name="cause" label={t.cause} options={[{ value: "", label: t.noCause }, ...options]} />;
}
