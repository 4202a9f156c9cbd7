import type { ReactNode } from "react";
import { type Book, BOOK_TABLES, type TableName } from "@/lib/catalog/rows";
import type { Locale } from "@/lib/i18n";
import { TABLES } from "@/lib/tables/tables";
import { workshopTexts } from "@/lib/texts/workshop";
import { Link } from "../../_components/link";

export function BookTabs({
  book,
  current,
  locale,
}: {
  book: Book;
  current: TableName | "review" | "history";
  locale: Locale;
}): ReactNode {
  const t = workshopTexts[locale];
  const tabs = [
    ...BOOK_TABLES[book].map((table) => ({ name: table, href: `?table=${table}`, label: TABLES[table].label[locale] })),
    { name: "review", href: "/review", label: t.review },
    { name: "history", href: "/history", label: t.history },
  ];
  return (
    <nav aria-label={t.title[book]} className="tabs -mt-2 flex-wrap border-b border-line">
      {tabs.map(({ name, href, label }) => (
        <Link key={name} href={`/admin/${book}${href}`} aria-current={name === current ? "page" : undefined}>
          {label}
        </Link>
      ))}
    </nav>
  );
}
