import type { Locale } from "../i18n";
import type { UnitPreferences } from "../quantities/units";
import type { Freight, TaxLine } from "../seller/model";
import type { Item } from "./item";
import type { TaxRates, Totals } from "./totals";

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
  /** Likewise only in the PDF. */
  accent?: string;
  isSample: boolean;
}

/** What sales may set on one line, beside its price. */
export interface LineTerms {
  discountPercent: number;
  /** Empty where the quote's holds. */
  ncm: string;
  taxRates: TaxRates;
  /** The position, from 1, of the line in whose place the customer may take this one. It is not in the total. */
  alternativeTo: number | null;
}

export const NO_LINE_TERMS: LineTerms = { discountPercent: 0, ncm: "", taxRates: {}, alternativeTo: null };

interface LineFigures extends LineTerms {
  name: string;
  quantity: number;
  /** Both null until sales prices the line: "sob consulta". */
  unitPriceCents: number | null;
  totalCents: number | null;
  leadTimeDays: number | null;
  /** The nut first asked for, where the line holds another. */
  replacesNutCode: string | null;
}

export type QuoteLine = Item & LineFigures;

/** Machining, packing, or anything else that is not in the catalog. */
interface FreeLine {
  description: string;
  quantity: number;
  unitPriceCents: number;
  totalCents: number;
}

export interface Terms {
  /** The last day on which the quote can be accepted. */
  validUntil: string;
  paymentTerms: string;
  freight: Freight;
  ncm: string;
  /** With the rates of every line that has none of its own. */
  taxLines: TaxLine[];
  /** Remarks for the customer. */
  remarks: string;
}

export const DOCUMENT_FORMAT = 2;

/** Everything that a quote's page and PDF print, as plain JSON that depends on no other row. */
export interface QuoteDocument {
  format: typeof DOCUMENT_FORMAT;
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
  /** The seller's general terms on the day of issue, if they had any. */
  termsOfSale?: string;
  /** Its PDF leaves out the calculation. */
  omitsAnnex?: true;
}

/** A revision or its preview. */
export interface PricedDocument extends QuoteDocument {
  lines: (QuoteLine & { unitPriceCents: number; totalCents: number })[];
  totals: Totals;
  terms: Terms;
}

export function isPriced(document: QuoteDocument): document is PricedDocument {
  return document.totals !== null;
}

export function needsDrawing({ sheet }: Item): boolean {
  return sheet?.assembly.ends === "perDrawing";
}

/** A buyer must be able to read why a screw fails, or is unverified. */
export function needsAnnex({ sheet }: Item): boolean {
  return (sheet?.report?.verdict ?? "pass") !== "pass";
}

/** A part, or a screw chosen without sizing, has no checks and so fails none. */
export function failsACheck({ sheet }: Item): boolean {
  return sheet?.report?.verdict === "fail";
}
