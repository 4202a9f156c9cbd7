import type { ReactNode } from "react";
import { lookTexts } from "@/lib/seller/look.texts";
import { LegalPage } from "../_components/legal-page";
import { titled } from "../_lib/page";

export const generateMetadata = titled((locale) => lookTexts[locale].privacyNotice.label);

export default function PrivacyPage(): ReactNode {
  return <LegalPage name="privacyNotice" />;
}
