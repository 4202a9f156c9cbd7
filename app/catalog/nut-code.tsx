import type { ReactNode } from "react";
import type { Nut } from "@/lib/catalog/model";
import { catalogPageTexts } from "@/lib/catalog/texts";
import type { Locale } from "@/lib/i18n";
import { Icon } from "../_components/icon";
import { Link } from "../_components/link";

/** A nut's code as a link, marked where one of its figures is in doubt. */
export function NutCode({ nut, href, locale }: { nut: Nut; href: string; locale: Locale }): ReactNode {
  const { doubt } = catalogPageTexts[locale];
  return (
    <span className="inline-flex items-center gap-1.5">
      <Link href={href}>{nut.code}</Link>
      {nut.doubt && (
        <span role="img" aria-label={doubt} title={`${doubt}: ${nut.doubt[locale]}`} className="flex text-warn">
          <Icon name="warning" />
        </span>
      )}
    </span>
  );
}
