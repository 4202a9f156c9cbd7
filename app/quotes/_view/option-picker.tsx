"use client";

import { type ReactNode, useState } from "react";
import { formatCents } from "@/lib/quantities/money";
import { type Offer, optionsOf, totalsWith } from "@/lib/quote/alternatives";
import { useForm } from "../../_components/form/form";
import { useLocale } from "../../_components/locale";
import { myQuoteTexts } from "../texts";

/** One choice for each line that has alternatives, and the total that follows from them. */
export function OptionPicker({ offer, hints }: { offer: Offer; hints: string[] }): ReactNode {
  const locale = useLocale();
  const t = myQuoteTexts[locale];
  const { values } = useForm();
  const groups = optionsOf(offer.lines);
  const [chosen, setChosen] = useState(groups.map(([main]) => Number(values?.[`option.${main}`] ?? main)));
  return (
    <>
      {groups.map((positions, group) => (
        <fieldset key={group} className="field gap-2">
          <legend>{t.option(positions[0] ?? 0)}</legend>
          {positions.map((position) => (
            <label key={position} className="check font-normal">
              <input
                type="radio"
                name={`option.${positions[0]}`}
                value={position}
                checked={chosen[group] === position}
                onChange={() => setChosen(chosen.with(group, position))}
              />
              <span className="user-text grow">
                {`${position}. ${offer.lines[position - 1]?.name}`}
                <span className="help block">{hints[position - 1]}</span>
              </span>
              <span className="whitespace-nowrap">
                {formatCents(offer.lines[position - 1]?.totalCents ?? null, locale)}
              </span>
            </label>
          ))}
        </fieldset>
      ))}
      <p aria-live="polite">{t.acceptHelp(formatCents(totalsWith(offer, chosen).totalCents, locale))}</p>
      <noscript>{t.totalOfOptions}</noscript>
    </>
  );
}
