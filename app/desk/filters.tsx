import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n";
import { commonTexts } from "@/lib/i18n/common.texts";
import { deskTexts } from "@/lib/quote/desk.texts";
import { INBOX_STATUSES, NEEDS } from "@/lib/quote/status";
import { quoteTexts } from "@/lib/quote/texts";
import type { InboxFilter } from "@/server/quotes/list";
import { Select } from "../_components/form/controls";
import { load } from "../_lib/api";

const AGES_DAYS = [1, 3, 7, 30];

export async function Filters({ filter, locale }: { filter: InboxFilter; locale: Locale }): Promise<ReactNode> {
  const t = deskTexts[locale];
  const { status, statusLabel, days } = quoteTexts[locale];
  const all = { value: "", label: commonTexts[locale].all };
  const staff = await load((api) => api.quote.assignees());
  const selects = [
    {
      name: "status",
      label: statusLabel,
      options: [
        all,
        ...INBOX_STATUSES.map((value) => ({ value, label: value === "waiting" ? t.waiting : status[value] })),
      ],
    },
    {
      name: "assignee",
      label: t.assignee,
      options: [
        all,
        { value: "me", label: t.me },
        { value: "nobody", label: t.nobody },
        ...staff.map(({ id, name }) => ({ value: id, label: name })),
      ],
    },
    { name: "need", label: t.need, options: [all, ...NEEDS.map((value) => ({ value, label: t.needs[value] }))] },
    {
      name: "minAgeDays",
      label: t.age,
      options: [
        { value: "", label: t.anyAge },
        ...AGES_DAYS.map((value) => ({ value, label: t.atLeast(days(value)) })),
      ],
    },
    { name: "order", label: t.order, options: Object.entries(t.orders).map(([value, label]) => ({ value, label })) },
  ] as const;
  return selects.map((select) => (
    <Select key={select.name} {...select} defaultValue={filter[select.name]} className="grow basis-32 sm:max-w-48" />
  ));
}
