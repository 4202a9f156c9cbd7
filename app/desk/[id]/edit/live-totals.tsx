"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";
import { totalsSoFar, type Totals } from "@/lib/quote/totals";
import { useLocale } from "../../../_components/locale";
import { TotalsList } from "../../../quotes/_view/totals-list";
import { editorTexts } from "./texts";
import { typedAmounts } from "./typed-amounts";

/** The totals of the form that it stands in, as they are typed. Without JavaScript, those of the saved draft. */
export function LiveTotals({ saved }: { saved: Totals | null }): ReactNode {
  const locale = useLocale();
  const place = useRef<HTMLDivElement>(null);
  const [totals, setTotals] = useState(saved);

  useEffect(() => {
    const form = place.current?.closest("form");
    if (!form) return;
    const update = (): void => setTotals(totalsSoFar(typedAmounts(new FormData(form), locale)));
    update();
    form.addEventListener("input", update);
    return () => form.removeEventListener("input", update);
  }, [locale, saved]);

  return (
    <div ref={place}>
      {totals ? (
        <TotalsList totals={totals} locale={locale} />
      ) : (
        <p className="text-muted">{editorTexts[locale].incomplete}</p>
      )}
    </div>
  );
}
