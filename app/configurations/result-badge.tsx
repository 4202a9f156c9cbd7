import type { ReactNode } from "react";
import { configurationTexts } from "@/lib/configurations/texts";
import type { Locale } from "@/lib/i18n";
import type { Verdict } from "@/lib/sizing/model";
import { Badge, VerdictBadge } from "../_components/status";

/** The verdict, or for a nut chosen by length alone, that there is none. */
export function ResultBadge({ verdict, locale }: { verdict: Verdict | null; locale: Locale }): ReactNode {
  if (verdict) return <VerdictBadge verdict={verdict} locale={locale} />;
  return <Badge tone="info">{configurationTexts[locale].unsized}</Badge>;
}
