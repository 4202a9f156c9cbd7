"use client";

import { type ReactNode, type SyntheticEvent, useRef, useState } from "react";
import { formatCents } from "@/lib/quantities/money";
import type { ItemKind } from "@/lib/quote/item";
import { partTexts } from "@/lib/quote/part.texts";
import { quoteTexts } from "@/lib/quote/texts";
import { readOrderCode } from "@/lib/sheet/order-code";
import { GRADES } from "@/lib/sizing/limits";
import type { Suggestion } from "@/server/desk/items";
import { Combobox } from "../../_components/form/combobox";
import { Field, Select } from "../../_components/form/controls";
import { useForm } from "../../_components/form/form";
import { useLocale } from "../../_components/locale";
import { browserApi } from "../../_lib/browser-api";
import { pickerTexts } from "./texts";

const KINDS: ItemKind[] = ["nut", "shaft", "screw", "supportUnit"];
/** Hidden by style, so that it follows the choice without JavaScript too. */
const WITH_A_SHAFT = "hidden group-has-[[value=shaft]:checked,[value=screw]:checked]:flex";

const suggest = (search: string, signal: AbortSignal): Promise<Suggestion[]> =>
  browserApi.desk.suggest.query({ search }, { signal });

function Suggested({ code, about, listed, shaftPerMCents }: Suggestion): ReactNode {
  const locale = useLocale();
  const t = pickerTexts[locale];
  const leadTimeDays = listed?.leadTimeDays ?? null;
  const further = [
    shaftPerMCents !== null && t.perMetre(formatCents(shaftPerMCents, locale)),
    leadTimeDays !== null && quoteTexts[locale].days(leadTimeDays),
  ];
  return (
    <div className="flex justify-between gap-3">
      <div className="min-w-0">
        <p className="font-medium">{code}</p>
        <p className="help">{about}</p>
      </div>
      <div className="text-right">
        <p className="font-medium">{listed ? formatCents(listed.unitPriceCents, locale) : t.noPrice}</p>
        <p className="help">{further.filter(Boolean).join(" · ")}</p>
      </div>
    </div>
  );
}

/** An item by its code. Taking a suggestion moves on to the next thing to say of it. The children end the row. */
export function ItemFields({ autoFocus, children }: { autoFocus?: boolean; children?: ReactNode }): ReactNode {
  const locale = useLocale();
  const [t, words] = [pickerTexts[locale], partTexts[locale]];
  const place = useRef<HTMLDivElement>(null);
  const [kind, setKind] = useState<ItemKind>("nut");
  const { values } = useForm();
  // An order code says all but the quantity.
  const [isCoded, setCoded] = useState(readOrderCode(values?.["added.code"] ?? "") !== null);

  function noteCode({ target }: SyntheticEvent): void {
    if (target instanceof HTMLInputElement && target.name === "added.code")
      setCoded(readOrderCode(target.value) !== null);
  }

  function pick(picked: Suggestion): void {
    const isUnit = picked.kind === "supportUnit";
    if (isUnit || kind === "supportUnit") setKind(picked.kind);
    setCoded(picked.kind === "screw");
    const next = place.current?.querySelector<HTMLElement>(
      `[name="added.${picked.kind === "nut" ? "kind" : "quantity"}"]`,
    );
    next?.focus();
  }

  return (
    <div ref={place} onInput={noteCode} className="group stack gap-2">
      <Combobox<Suggestion>
        name="added.code"
        label={t.code}
        help={t.codeHelp}
        nothingFound={t.noItem}
        autoFocus={autoFocus}
        search={suggest}
        textOf={({ code }) => code}
        onPick={pick}
      >
        {(suggestion) => <Suggested {...suggestion} />}
      </Combobox>
      <div className="flex flex-wrap items-start gap-3">
        <div hidden={isCoded} className="contents">
          <Select
            name="added.kind"
            label={t.kind}
            options={KINDS.map((value) => ({ value, label: words.kinds[value] }))}
            value={kind}
            onChange={({ target }) => setKind(target.value as ItemKind)}
            className="grow basis-40"
          />
          <Field
            name="added.lengthMm"
            label={words.length}
            unit="mm"
            inputMode="decimal"
            className={`w-36 ${WITH_A_SHAFT}`}
          />
          <Select
            name="added.grade"
            label={words.grade}
            options={GRADES.map((value) => ({ value, label: value }))}
            defaultValue="C7"
            className={`w-20 ${WITH_A_SHAFT}`}
          />
        </div>
        <Field
          name="added.quantity"
          label={t.quantity}
          inputMode="numeric"
          defaultValue={1}
          onFocus={({ target }) => target.select()}
          className="w-20"
        />
        {children}
      </div>
    </div>
  );
}
