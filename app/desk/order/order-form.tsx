"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";
import { MAX_LINES } from "@/lib/quote/limits";
import type { StartingTerms } from "@/lib/quote/proposal";
import { quoteTexts } from "@/lib/quote/texts";
import { Submit } from "../../_components/form/controls";
import { Form } from "../../_components/form/form";
import { useLocale } from "../../_components/locale";
import { browserApi } from "../../_lib/browser-api";
import { useLeaveGuard } from "../../admin/[publication]/grid/use-leave-guard";
import { LiveTotals } from "../[id]/edit/live-totals";
import { TermsFields } from "../[id]/edit/terms-fields";
import type { Picked } from "../_pickers/customer-picker";
import { phoneOrderAction } from "./actions";
import { CustomerSection } from "./customer-section";
import { ItemAdder } from "./item-adder";
import { type OrderLine, OrderLineFields } from "./order-line";
import { orderTexts } from "./texts";

interface Props {
  formKey: string;
  first: Picked | undefined;
  firstTerms: StartingTerms;
}

export function OrderForm({ formKey, first, firstTerms }: Props): ReactNode {
  const locale = useLocale();
  const t = orderTexts[locale];
  const place = useRef<HTMLDivElement>(null);
  const [picked, setPicked] = useState(first);
  const [terms, setTerms] = useState({ recordId: first?.customer?.id, starting: firstTerms });
  const [lines, setLines] = useState<OrderLine[]>([]);
  const [added, setAdded] = useState(0);
  const recordId = picked?.customer?.id;
  useLeaveGuard(false, lines.length > 0, t.leave);

  useEffect(() => {
    const next = picked && (picked.customer ? "added.code" : "contact.name");
    if (next) place.current?.querySelector<HTMLElement>(`[name="${next}"]`)?.focus();
  }, [picked]);

  // The terms on show are the ones sent, so if a customer's own fail to arrive, nothing unseen is issued.
  useEffect(() => {
    if (recordId === terms.recordId) return;
    const aborter = new AbortController();
    browserApi.desk.terms.query({ recordId }, { signal: aborter.signal }).then(
      (starting) => setTerms({ recordId, starting }),
      () => undefined,
    );
    return () => aborter.abort();
  }, [recordId, terms.recordId]);

  const termsKey = JSON.stringify(terms.starting);
  return (
    <Form
      action={phoneOrderAction}
      hidden={{ formKey }}
      className="stack *:[.notice]:sticky *:[.notice]:bottom-4 *:[.notice]:z-10"
    >
      {/* Enter presses a form's first button. This one is disabled, so nobody issues by accident. */}
      <button disabled hidden />
      <div ref={place} data-saves className="grid items-start gap-4 lg:grid-cols-[minmax(0,1fr)_22rem]">
        <div className="stack">
          <section className="card">
            <CustomerSection picked={picked} onPick={setPicked} />
          </section>
          <section className="card stack gap-3">
            <h2>{quoteTexts[locale].lines}</h2>
            {lines.length === 0 && <p className="text-muted">{t.noLines}</p>}
            <ol className="divide-y divide-line empty:hidden">
              {lines.map((line, index) => (
                <OrderLineFields
                  key={line.key}
                  line={line}
                  index={index}
                  taxLines={terms.starting.taxLines}
                  onRemove={() => setLines(lines.toSpliced(index, 1))}
                />
              ))}
            </ol>
            {lines.length < MAX_LINES && (
              <ItemAdder
                key={added}
                recordId={recordId}
                autoFocus={added > 0}
                onAdd={(item, quantity) => {
                  setLines((before) => [...before, { ...item, quantity, key: added }]);
                  setAdded(added + 1);
                }}
              />
            )}
          </section>
          <TermsFields key={termsKey} terms={terms.starting} folded locale={locale} />
        </div>
        <section className="card stack lg:sticky lg:top-4">
          <h2>{t.review}</h2>
          {lines.length > 0 && <LiveTotals key={`${lines.length} ${termsKey}`} saved={null} />}
          <Submit className="button primary" name="then" value="issue">
            {t.issue}
          </Submit>
          <p className="help">{t.issueHelp}</p>
          <Submit className="button">{t.toEditor}</Submit>
        </section>
      </div>
    </Form>
  );
}
