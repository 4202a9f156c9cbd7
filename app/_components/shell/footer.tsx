import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { lookTexts } from "@/lib/seller/look.texts";
import type { ApiOutput } from "@/server/trpc/router";
import { Link } from "../link";
import { shellTexts } from "./texts";

export function Footer({ brand, locale }: { brand: ApiOutput["seller"]["brand"]; locale: Locale }): ReactNode {
  const { privacyNotice, termsOfSale } = lookTexts[locale];
  return (
    <footer className="page-width help flex flex-wrap gap-x-4 gap-y-2 py-5">
      {brand.hasPrivacyNotice && <Link href="/privacy">{privacyNotice.label}</Link>}
      {brand.hasTermsOfSale && <Link href="/terms">{termsOfSale.label}</Link>}
      <p>{shellTexts[locale].credit}</p>
    </footer>
  );
}
