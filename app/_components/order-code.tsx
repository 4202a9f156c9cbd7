import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { orderTexts } from "@/lib/sheet/order.texts";

export function OrderCode({ code, locale }: { code: string | null | undefined; locale: Locale }): ReactNode {
  if (!code) return null;
  return (
    <dl className="flex flex-wrap gap-x-2">
      <dt className="text-muted">{orderTexts[locale].orderCode}</dt>
      <dd className="font-medium wrap-anywhere select-all">{code}</dd>
    </dl>
  );
}
