import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { formatDay } from "@/lib/i18n/dates";
import { formatCents } from "@/lib/quantities/money";
import { formatNumber } from "@/lib/quantities/numbers";
import { partTexts } from "@/lib/quote/part.texts";
import { quoteTexts } from "@/lib/quote/texts";
import type { Purchase } from "@/server/customers/purchases";
import { Link } from "../../../_components/link";
import { DataTable } from "../../../_components/list";
import { cutOf } from "../../_pickers/last-paid";
import { customerTexts } from "../texts";

export function Purchases({ purchases, locale }: { purchases: Purchase[]; locale: Locale }): ReactNode {
  const [t, words] = [customerTexts[locale], quoteTexts[locale]];
  if (purchases.length === 0) return <p className="text-muted">{t.noPurchases}</p>;
  return (
    <>
      <DataTable label={t.purchases}>
        <thead>
          <tr>
            <th>{t.item}</th>
            <th className="number max-sm:hidden">{words.quantity}</th>
            <th className="number">{t.each}</th>
            <th className="number">{words.date}</th>
          </tr>
        </thead>
        <tbody>
          {purchases.map((purchase, index) => (
            <tr key={index}>
              <th scope="row">
                {purchase.code}
                <p className="help font-normal">
                  {[partTexts[locale].kinds[purchase.kind], cutOf(purchase, locale)].filter(Boolean).join(", ")}
                </p>
              </th>
              <td className="number max-sm:hidden">{formatNumber(purchase.quantity, locale)}</td>
              <td className="number">{formatCents(purchase.eachCents, locale)}</td>
              <td className="number">
                <Link href={`/desk/${purchase.quoteId}`} title={words.quote(purchase.number)}>
                  {formatDay(purchase.day, locale)}
                </Link>
              </td>
            </tr>
          ))}
        </tbody>
      </DataTable>
      <p className="help">{t.purchasesHelp}</p>
    </>
  );
}
