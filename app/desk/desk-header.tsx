import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { deskTexts } from "@/lib/quote/desk.texts";
import { Icon } from "../_components/icon";
import { Link } from "../_components/link";
import { PageHeader } from "../_components/page-header";

/** With any query, /desk is the list of all quotes. */
const SECTIONS = {
  today: "/desk",
  all: "/desk?order=newest",
  customers: "/desk/customers",
  month: "/desk/month",
  concerned: "/desk/concerned",
};
type Section = keyof typeof SECTIONS;

/** The children are the section's own actions. */
export function DeskHeader({
  section,
  locale,
  children,
}: {
  section: Section;
  locale: Locale;
  children?: ReactNode;
}): ReactNode {
  const t = deskTexts[locale];
  return (
    <>
      <PageHeader title={t.title}>
        {children}
        <Link href="/desk/order" className="button primary">
          <Icon name="plus" />
          {t.phoneOrder}
        </Link>
      </PageHeader>
      <nav aria-label={t.title} className="tabs -mt-2 border-b border-line print:hidden">
        {(Object.keys(SECTIONS) as Section[]).map((name) => (
          <Link key={name} href={SECTIONS[name]} aria-current={name === section ? "page" : undefined}>
            {t.sections[name]}
          </Link>
        ))}
      </nav>
    </>
  );
}
