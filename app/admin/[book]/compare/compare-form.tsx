import type { ReactNode } from "react";
import type { Book } from "@/lib/catalog/rows";
import type { Locale } from "@/lib/i18n";
import { historyTexts } from "@/lib/texts/history";
import { Select } from "../../../_components/form/controls";

interface CompareFormProps {
  book: Book;
  from: number;
  to: number;
  last: number;
  locale: Locale;
}

export function CompareForm({ book, from, to, last, locale }: CompareFormProps): ReactNode {
  const t = historyTexts[locale];
  const versions = Array.from({ length: last }, (_, index) => ({ value: last - index, label: String(last - index) }));
  return (
    <form key={`${from} ${to}`} action={`/admin/${book}/compare`} className="flex flex-wrap items-end gap-2">
      <Select name="from" label={t.from} defaultValue={from} options={[...versions, { value: 0, label: t.nothing }]} />
      <Select name="to" label={t.to} defaultValue={to} options={versions} />
      <button className="button">{t.compare}</button>
    </form>
  );
}
