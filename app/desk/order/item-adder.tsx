"use client";

import { isTRPCClientError } from "@trpc/client";
import { type KeyboardEvent, type ReactNode, useRef, useState, useTransition } from "react";
import { commonTexts } from "@/lib/i18n/common.texts";
import type { PricedItem } from "@/server/desk/items";
import type { AppRouter } from "@/server/trpc/router";
import { useLocale } from "../../_components/locale";
import { browserApi } from "../../_lib/browser-api";
import { ItemFields } from "../_pickers/item-fields";
import { atItemFields, typedItem } from "../_pickers/typed-item";
import { orderTexts } from "./texts";

interface Props {
  recordId: string | undefined;
  autoFocus: boolean;
  onAdd: (item: PricedItem, quantity: string) => void;
}

/** Prices the typed item and hands it on. Enter in any field after the code does so too. */
export function ItemAdder({ recordId, autoFocus, onAdd }: Props): ReactNode {
  const locale = useLocale();
  const place = useRef<HTMLDivElement>(null);
  const [fault, setFault] = useState("");
  const [pending, startTransition] = useTransition();
  const field = (name: string): HTMLInputElement | null | undefined => place.current?.querySelector(`[name="${name}"]`);

  async function add(): Promise<void> {
    const source = typedItem((name) => field(name)?.value ?? "", locale);
    if (!source) return field("added.code")?.focus();
    try {
      onAdd(await browserApi.desk.priceItem.query({ ...source, recordId }), field("added.quantity")?.value ?? "");
    } catch (error) {
      const faults = isTRPCClientError<AppRouter>(error) ? error.data?.fieldErrors : undefined;
      const [name, message] = Object.entries(atItemFields(faults ?? {}, field("added.code")?.value ?? ""))[0] ?? [
        "added.code",
        commonTexts[locale].offline,
      ];
      setFault(message);
      field(name)?.focus();
    }
  }

  const start = (): void => void (pending || startTransition(add));

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== "Enter" || event.defaultPrevented) return;
    event.preventDefault();
    start();
  }

  return (
    <div ref={place} onKeyDown={onKeyDown} className="stack gap-2 rounded-md bg-page p-3">
      <ItemFields autoFocus={autoFocus}>
        <button type="button" className="button self-end" aria-disabled={pending} onClick={start}>
          {pending && <span className="spinner" />}
          {orderTexts[locale].add}
        </button>
      </ItemFields>
      <p role="alert" className="error empty:hidden">
        {fault}
      </p>
    </div>
  );
}
