import type { ReactNode } from "react";
import { lookTexts } from "@/lib/seller/look.texts";
import { LegalPage } from "../_components/legal-page";
import { titled } from "../_lib/page";

export const generateMetadata = titled((locale) => lookTexts[locale].termsOfSale.label);

export default function TermsPage(): ReactNode {
  return <LegalPage name="termsOfSale" />;
}
