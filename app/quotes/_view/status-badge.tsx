import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import type { Status } from "@/lib/quote/status";
import { quoteTexts } from "@/lib/quote/texts";
import { Badge, type Tone } from "../../_components/status";

export const STATUS_TONES: Record<Status, Tone> = {
  requested: "neutral",
  issued: "info",
  changesRequested: "warn",
  accepted: "pass",
  declined: "fail",
  withdrawn: "fail",
  expired: "warn",
};

export function StatusBadge({ status, locale }: { status: Status; locale: Locale }): ReactNode {
  return <Badge tone={STATUS_TONES[status]}>{quoteTexts[locale].status[status]}</Badge>;
}
