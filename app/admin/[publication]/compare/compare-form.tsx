import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import type { Publication } from "@/lib/tables/rows";
import { Select } from "../../../_components/form/controls";
import { historyTexts } from "../history/texts";

interface CompareFormProps {
  publication: Publication;
  from: number;
  to: number;
  last: number;
  locale: Locale;
}

export function CompareForm({ publication, from, to, last, locale }: CompareFormProps): ReactNode {
  const t = historyTexts[locale];
  const versions = Array.from({ length: last }, (_, index) => ({ value: last - index, label: String(last - index) }));
  return (
    <form key={`${from} ${to}`} action={`/admin/${publication}/compare`} className="flex flex-wrap items-end gap-2">
      <Select name="from" label={t.from} defaultValue={from} options={[...versions, { value: 0, label: t.nothing }]} />
      <Select name="to" label={t.to} defaultValue={to} options={versions} />
      <button className="button">{t.compare}</button>
    </form>
  );
}
