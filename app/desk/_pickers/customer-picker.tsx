"use client";

import { type ReactNode, useCallback } from "react";
import type { Customer } from "@/server/customers/list";
import { Combobox } from "../../_components/form/combobox";
import { useLocale } from "../../_components/locale";
import { browserApi } from "../../_lib/browser-api";
import { pickerTexts } from "./texts";

const SHOWN = 7;

/** A contact of a known customer, or what was typed of one who is new. */
export type Picked =
  { customer: Customer; contact: Customer["contacts"][number] } | { customer?: undefined; typed: string };

/** Where the text names some of a customer's contacts, only those. */
function contactsFound(customer: Customer, typed: string): Picked[] {
  const [words, digits] = [typed.toLowerCase().trim(), /\p{L}/u.test(typed) ? "" : typed.replace(/\D/g, "")];
  const named = customer.contacts.filter(
    ({ name, email, phone }) =>
      `${name} ${email}`.toLowerCase().includes(words) || (digits && phone.replace(/\D/g, "").includes(digits)),
  );
  const isCompany = customer.company.toLowerCase().includes(words);
  return (named.length > 0 && !isCompany ? named : customer.contacts).map((contact) => ({ customer, contact }));
}

export function PickedContact({ customer, contact }: Extract<Picked, { contact: object }>): ReactNode {
  const details = [customer.company && contact.name, contact.phone, contact.email].filter(Boolean);
  return (
    <div className="min-w-0 wrap-anywhere">
      <p className="font-medium">{customer.company || contact.name}</p>
      <p className="help">{details.join(" · ")}</p>
    </div>
  );
}

interface Props {
  /** Offers to add whoever is typed, after those found. */
  offersNew?: boolean;
  autoFocus?: boolean;
  onPick: (picked: Picked) => void;
}

export function CustomerPicker({ offersNew, autoFocus, onPick }: Props): ReactNode {
  const t = pickerTexts[useLocale()];
  const search = useCallback(
    async (typed: string, signal: AbortSignal): Promise<Picked[]> => {
      const { rows } = await browserApi.customer.list.query({ search: typed }, { signal });
      const found = rows.flatMap((customer) => contactsFound(customer, typed)).slice(0, SHOWN);
      return offersNew ? [...found, { typed: typed.trim() }] : found;
    },
    [offersNew],
  );
  return (
    <Combobox<Picked>
      name="contact"
      label={t.customer}
      help={t.customerHelp}
      nothingFound={t.noCustomer}
      autoFocus={autoFocus}
      search={search}
      textOf={(picked) => (picked.customer ? picked.customer.name : picked.typed)}
      onPick={onPick}
    >
      {(picked) =>
        picked.customer ? <PickedContact {...picked} /> : <p className="text-accent">{t.newCustomer(picked.typed)}</p>
      }
    </Combobox>
  );
}
