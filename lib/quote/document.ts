import type { Locale } from "../i18n";
import type { UnitPreferences } from "../quantities/units";
import type { Freight } from "../seller/model";
import type { Sheet } from "../sheet/model";
import type { Priced, Totals } from "./totals";

/** One side of a quote. What is not known is an empty text. */
export interface Party {
  name: string;
  /** CNPJ or CPF, with its punctuation. */
  taxId: string;
  address: string;
  email: string;
  phone: string;
}

export interface CustomerParty extends Party {
  company: string;
}

export interface SellerParty extends Party {
  /** A PNG as a data URL. Only the PDF keeps it: in a stored document it is null. */
  logo: string | null;
  isSample: boolean;
}

export interface QuoteLine {
  name: string;
  sheet: Sheet;
  quantity: number;
  /** Both null until sales prices the line: "sob consulta". */
  unitPriceCents: number | null;
  totalCents: number | null;
  leadTimeDays: number | null;
  /** The nut first asked for, where the line holds another. */
  replacesNutCode: string | null;
}

/** Machining, freight, or anything else that is not a screw. */
interface FreeLine extends Priced {
  description: string;
  totalCents: number;
}

export interface Terms {
  /** The last day on which the quote can be accepted. */
  validUntil: string;
  paymentTerms: string;
  freight: Freight;
  ncm: string;
  /** Remarks for the customer. */
  remarks: string;
}

/** Everything that a quote's page and PDF print, as plain JSON that depends on no other row. Printing computes nothing. */
export interface QuoteDocument {
  format: 1;
  /** A `preview` is a revision that sales has not issued: it binds nobody and is never stored. */
  kind: "request" | "issued" | "preview";
  number: string;
  /** 0 for the request, then from 1. */
  revision: number;
  /** `YYYY-MM-DD` in the seller's time zone. */
  date: string;
  locale: Locale;
  units: UnitPreferences;
  seller: SellerParty;
  customer: CustomerParty;
  /** Who issued it; null on a request. */
  salesperson: { name: string; email: string } | null;
  /** What the customer wrote with the request; empty on a revision. */
  message: string;
  lines: QuoteLine[];
  freeLines: FreeLine[];
  /** Both null on a request. */
  totals: Totals | null;
  terms: Terms | null;
}

/** A line chosen without sizing has no checks, and so fails none. */
export function failsACheck({ sheet }: { sheet: Sheet }): boolean {
  return sheet.report?.verdict === "fail";
}
