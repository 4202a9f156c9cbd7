"use client";

import type { ReactNode } from "react";
import type { Facets } from "@/lib/catalog/browse";
import { searchNote } from "@/lib/catalog/search-note";
import { commonTexts } from "@/lib/i18n/common.texts";
import { formatForTyping } from "@/lib/quantities/numbers";
import { CheckInput, Notes, type Option, SelectInput, TextInput } from "../_components/axis/controls";
import { useAxis } from "../_components/axis/linked-form";
import { filterTexts } from "./filters.texts";

const NO_FACETS: Facets = { manufacturers: [], series: [], diametersMm: [], leadsMm: [] };

/** Stays on the page without facets too, since the fault that took the results away may be in a filter. */
export function Filters({ facets = NO_FACETS }: { facets?: Facets }): ReactNode {
  const { display, text } = useAxis();
  const { locale } = display;
  const note = searchNote(text("search"), locale);
  const t = filterTexts[locale];
  const all = { value: "", label: commonTexts[locale].all };
  const names = (values: string[]): Option[] => [all, ...values.map((value) => ({ value, label: value }))];
  const sizes = (valuesMm: number[]): Option[] => [
    all,
    ...valuesMm.map((valueMm) => formatForTyping(valueMm, locale)).map((value) => ({ value, label: `${value} mm` })),
  ];
  const controls = [
    ["search"],
    ["manufacturer", names(facets.manufacturers)],
    ["series", names(facets.series)],
    ["nominalDiameterMm", sizes(facets.diametersMm)],
    ["leadMm", sizes(facets.leadsMm)],
    ["maxBodyDiameterMm"],
    ["maxLengthMm"],
  ] as const;
  return (
    <div
      role="group"
      aria-label={t.title}
      className="grid grid-cols-3 gap-2 text-xs sm:grid-cols-4 xl:grid-cols-8 print:hidden"
    >
      {controls.map(([name, options]) => (
        <div key={name} className="field">
          <label htmlFor={name}>{t[name]}</label>
          {options ? <SelectInput name={name} options={options} /> : <TextInput name={name} />}
          <Notes name={name} />
        </div>
      ))}
      <label className="mt-5 flex h-9 items-center gap-1.5 font-medium">
        <CheckInput name="zeroBacklash" />
        {t.zeroBacklash}
      </label>
      {note && <p className="reading col-span-full">{note}</p>}
      <noscript>
        <button className="button">{t.apply}</button>
      </noscript>
    </div>
  );
}
