import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { type Publication, PUBLICATION_TABLES, type TableName } from "@/lib/tables/rows";
import { TABLES } from "@/lib/tables/tables";
import { Link } from "../../_components/link";
import { brandTexts } from "../brands/texts";
import { publicationTexts } from "./texts";

export function PublicationTabs({
  publication,
  current,
  locale,
}: {
  publication: Publication;
  current: TableName | "review" | "history";
  locale: Locale;
}): ReactNode {
  const t = publicationTexts[locale];
  const tabs = [
    ...PUBLICATION_TABLES[publication].map((table) => ({
      name: table,
      href: `?table=${table}`,
      label: TABLES[table].label[locale],
    })),
    { name: "review", href: "/review", label: t.review },
    { name: "history", href: "/history", label: t.history },
  ];
  return (
    <nav aria-label={t.title[publication]} className="tabs -mt-2 flex-wrap border-b border-line">
      {tabs.map(({ name, href, label }) => (
        <Link key={name} href={`/admin/${publication}${href}`} aria-current={name === current ? "page" : undefined}>
          {label}
        </Link>
      ))}
      {publication === "catalog" && <Link href="/admin/brands">{brandTexts[locale].title}</Link>}
    </nav>
  );
}
